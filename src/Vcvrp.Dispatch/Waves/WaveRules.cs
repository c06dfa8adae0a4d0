using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Waves;

/// <summary>Whether a batch can join the other batches of a wave. Checked as it is taken, so one batch never spoils a wave.</summary>
internal static class WaveRules
{
    public static IReadOnlyList<RequestError> Check(WaveRow wave, WaveOverrides overrides, PlanRequest batch, WaveSite site)
    {
        var others = WaveInputs.LiveBatchesBeside(wave, batch);
        List<PlanRequest> peers = CarriedBatch.IsOne(batch.BatchId) ? [] : [.. others.Where(other => !CarriedBatch.IsOne(other.BatchId))];
        List<RequestError> errors =
        [
            .. OtherSite(wave, peers, site),
            .. overrides.DepartAt is null ? OtherDeparture(peers, batch) : [],
            .. RepeatedUnits(peers, batch),
        ];
        if (errors.Count > 0)
        {
            return errors;
        }

        // A batch must stand by itself, since the others may be cancelled. One that brought its site was checked with it already.
        var amended = AmendedSite.Of(site.Site, overrides);
        var byItself = batch with { Site = amended, SiteId = null, DepartAt = overrides.DepartAt ?? batch.DepartAt };
        if (!ReferenceEquals(batch.Site, amended) && RequestValidator.Validate(byItself) is { Count: > 0 } alone)
        {
            return alone;
        }

        if (others.Count == 0 && overrides.Corrections.Count == 0)
        {
            return [];
        }

        // The batch goes last, so that a fault between two lines is found at its line.
        var (merged, lines) = WaveInputs.Merge(wave.WaveId, [.. others, batch], overrides);
        var orders = new MergedOrders(lines);
        return [.. RequestValidator.Validate(merged with { Site = amended }).Select(error => orders.Locate(error.Path) switch
        {
            // That batch was sound when it came, so the stored site has changed under it.
            var (batchId, path) when batchId != batch.BatchId => new RequestError(
                "$.siteId",
                error.Code,
                $"Batch '{batchId}' of wave '{wave.WaveId}' no longer fits site '{site.SiteId}', at {path}: "
                + $"{orders.Reword(error.Message, batchId)} Mend the site or that batch, or cancel that batch until this one is in."),
            var place => new RequestError(
                place?.Path ?? error.Path,
                error.Code,
                $"Together with the other batches of wave '{wave.WaveId}': {orders.Reword(error.Message, batch.BatchId)}"),
        })];
    }

    /// <summary>What a batch says in vain, since the dispatcher has the last word.</summary>
    public static IEnumerable<string> Overruled(WaveOverrides overrides, PlanRequest batch, WaveSite site)
    {
        if (overrides.DepartAt is { } amended && batch.DepartAt is { } said && amended != said)
        {
            yield return $"An amendment has the wave leave at {amended:yyyy-MM-ddTHH:mm:sszzz}, not {said:yyyy-MM-ddTHH:mm:sszzz}. "
                + "To change that, amend it again.";
        }

        if (overrides.ReplacesSite && (batch.SiteId != site.SiteId || (batch.Site is { } own && StoredJson.Hash(own) != site.Hash)))
        {
            yield return "An amendment has given the wave another site than this batch's. To change that, amend it again.";
        }
    }

    private static IEnumerable<RequestError> OtherSite(WaveRow wave, List<PlanRequest> others, WaveSite site)
    {
        var differs = wave.SiteId != site.SiteId || (site.SiteId is null && wave.SiteHash != site.Hash);
        var trucksLeftAnotherSite = wave.DispatchedTrips > 0 && wave.SiteId != site.SiteId
            && wave.SiteHash is not null && wave.SiteHash != WaveSite.Blank.Hash;
        if (differs && (others.Count > 0 || trucksLeftAnotherSite))
        {
            var its = wave.SiteId is null ? "the site that its batches brought with them" : $"site '{wave.SiteId}'";
            var given = site.SiteId is null ? "brings another" : $"names '{site.SiteId}'";
            yield return new(
                site.SiteId is null ? "$.site" : "$.siteId",
                "site-conflict",
                $"Wave '{wave.WaveId}' uses {its}, and this batch {given}. "
                + "Use the same site or another waveId, or amend the wave's site.");
        }
    }

    private static IEnumerable<RequestError> OtherDeparture(IReadOnlyList<PlanRequest> others, PlanRequest batch) =>
        others.Where(other => batch.DepartAt is not null && other.DepartAt is not null && other.DepartAt != batch.DepartAt)
            .Take(1).Select(other =>
            new RequestError(
                "$.departAt",
                "departure-conflict",
                $"Batch '{other.BatchId}' of this wave leaves at {other.DepartAt:yyyy-MM-ddTHH:mm:sszzz}, "
                + $"not {batch.DepartAt:yyyy-MM-ddTHH:mm:sszzz}. "
                + "Use the same time or another waveId, or amend the wave's departAt."));

    private static IEnumerable<RequestError> RepeatedUnits(IReadOnlyList<PlanRequest> others, PlanRequest batch)
    {
        var owners = others.SelectMany(other => other.Orders.SelectMany(line => line.UnitIds ?? []), (other, unit) => (unit, other.BatchId))
            .ToLookup(entry => entry.unit, entry => entry.BatchId, UnitIds.Comparer);
        return
            from line in batch.Orders.Index()
            from unit in (line.Item.UnitIds ?? []).Index()
            where owners.Contains(unit.Item)
            select new RequestError(
                $"$.orders[{line.Index}].unitIds[{unit.Index}]",
                "unit-conflict",
                $"Unit '{unit.Item}' is already in batch '{owners[unit.Item].First()}' of this wave. "
                + "Revise that batch first, or leave the unit out.");
    }
}
