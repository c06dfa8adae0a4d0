using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Amending;

/// <summary>
/// Sends units to another wave, and takes them back. What that wave receives is logged as its own, so it outlives this one.
/// Both change the store, so they come after all else that may refuse an amendment.
/// </summary>
internal sealed class CarryingOver(ProposedWave wave, Origin origin)
{
    private UnitOfWork Work => wave.Work;

    public async Task SendAsync(CarryOver carry, string amendmentId)
    {
        var lines = wave.Inputs.Lines;
        var open = await wave.StillToDeliverAsync(lines.NotOn(wave.Dispatched.Concat(wave.Trips.Where(trip => trip.Pinned == true))));
        if (open.Count == 0)
        {
            wave.Changes.Add($"Nothing was left to carry over to wave '{carry.WaveId}'.");
            return;
        }

        var target = await Work.WaveWithBatchesAsync(carry.WaveId);
        var batch = BatchFor(target, carry, open.ConvertAll(line => line.Order), amendmentId);
        if (wave.Errors.Count > 0 || !await SubmitAsync(batch, "$.carryOver", $"Wave '{carry.WaveId}' cannot take the units"))
        {
            return;
        }

        var units = new UnitStock(batch.Orders.SelectMany(WithdrawnUnits.AllOf)).Left.ConvertAll(lines.Counted);
        List<string> carriedIn = [.. wave.Row.Batches.Select(row => row.BatchId).Where(CarriedBatch.IsOne)];
        wave.Overrides = wave.Overrides with
        {
            CarriedOut = [.. wave.Overrides.CarriedOut, new(carry.WaveId, batch.BatchId, units, carriedIn)],
        };
        var leaves = batch.DepartAt is { } time ? $", which leaves at {Wording.Time(time, wave.Site.Site)}" : "";
        wave.Changes.Add($"Carried {Wording.Count(units.Sum(part => (long)part.Quantity), "unit")} over to wave '{carry.WaveId}'{leaves}.");
        await PassOnPlacesAsync(Work.Db.Waves.Local.FindEntry(carry.WaveId)!.Entity, batch.BatchId);
    }

    public async Task TakeBackAsync(CarriedOut carried)
    {
        if (await Work.WaveWithBatchesAsync(carried.WaveId) is not { } target
            || target.Batches.Find(row => row.BatchId == carried.BatchId) is not { Cancelled: false } row)
        {
            return;
        }

        var there = await ProposedWave.LoadAsync(Work, target);
        var overrides = there.Overrides;
        var arrived = overrides.Corrected(carried.Units);
        if (overrides.CarriedOut.FirstOrDefault(further => further.CarriedBatches.Contains(row.BatchId)) is { } onward)
        {
            wave.Refuse("$.undo", "undo-conflict",
                $"Wave '{target.WaveId}' has since carried its units on to wave '{onward.WaveId}'. Undo that first, or carry them back.");
        }
        else if (there.Dispatched.Find(trip => CarriesAny(trip, arrived)) is { } gone)
        {
            wave.Refuse("$.undo", "undo-conflict",
                $"Some of the units have left on trip {gone.TripId} of wave '{target.WaveId}'. Recall it, or carry the others back.");
        }
        else if (overrides.Cancelled.FirstOrDefault(cancelled => arrived.Any(units => AreSame(units, cancelled))) is { } cancelled)
        {
            wave.Refuse("$.undo", "undo-conflict", $"Wave '{target.WaveId}' has cancelled {cancelled.UnitId ?? "some of the units"}. "
                + "Restore that there, or carry the others back.");
        }
        else
        {
            var emptied = new PlanRequest { BatchId = row.BatchId, Revision = row.Revision + 1, WaveId = target.WaveId, Orders = [] };
            await SubmitAsync(there.Site.NamedIn(emptied), "$.undo", $"Wave '{target.WaveId}' cannot give the units back");
        }
    }

    private static bool AreSame(WithdrawnUnits one, WithdrawnUnits other) =>
        UnitIds.Comparer.Equals(one.UnitId, other.UnitId) && (one.UnitId is not null || one.Line == other.Line);

    private static bool CarriesAny(Trip trip, List<WithdrawnUnits> carried) =>
        trip.Load.Any(row => row.UnitIds is { Count: > 0 } ids
            ? ids.Intersect(carried.Select(units => units.UnitId).OfType<string>(), UnitIds.Comparer).Any()
            : carried.Any(units => units.UnitId is null && units.Line == LineKey.Of(row)));

    private PlanRequest BatchFor(WaveRow? target, CarryOver carry, List<OrderLine> orders, string amendmentId)
    {
        var source = wave.Inputs.Request;
        var theirs = target is null ? null : WaveInputs.Of(target).Request.DepartAt;
        if (carry.DepartAt is { } asked && theirs is { } set && asked != set)
        {
            wave.Refuse("$.carryOver.departAt", "departure-conflict",
                $"Wave '{carry.WaveId}' leaves at {set:yyyy-MM-ddTHH:mm:sszzz}, not {asked:yyyy-MM-ddTHH:mm:sszzz}. "
                + "Leave departAt out, and amend that wave if it is to leave at another time.");
        }

        return wave.Site.NamedIn(new()
        {
            BatchId = CarriedBatch.NewId(wave.Row.WaveId, amendmentId, Work.Now),
            WaveId = carry.WaveId,
            DepartAt = carry.DepartAt ?? theirs ?? ADayLater(source.DepartAt),
            Orders = orders,
            Options = target?.Batches.Exists(row => !row.Cancelled) == true ? null : source.Options,
        });
    }

    /// <summary>By the site's clocks, which may be put forward or back overnight.</summary>
    private DateTimeOffset? ADayLater(DateTimeOffset? departAt)
    {
        if (departAt is not { } today || SiteClock.Of(wave.Site.Site.TimeZone) is not { } clock)
        {
            return departAt?.AddDays(1);
        }

        return clock.Show(today.AddDays(1) + clock.Show(today).Offset - clock.Show(today.AddDays(1)).Offset);
    }

    private async Task<bool> SubmitAsync(PlanRequest batch, string path, string lead)
    {
        var arrival = new Arrival { Origin = origin };
        var receipt = RequestValidator.Validate(batch) is { Count: > 0 } errors
            ? Receipt.Rejected(errors)
            : await new BatchIntake(Work, batch, arrival).TakeAsync();
        if (receipt.Outcome != Outcome.Accepted)
        {
            wave.Errors.AddRange(receipt.Errors.Select(error => new RequestError(path, error.Code, $"{lead}: {error.Message}")));
            return false;
        }

        var submission = new Submission(
            MessageKind.OrderBatchReceived, batch.BatchId, batch.Revision ?? 1, batch.WaveId, StoredJson.Bytes(batch));
        await new LogEntry(submission, arrival).RecordAsync(Work, receipt);
        return true;
    }

    /// <summary>The units still need the places that this wave added, and the next export may repeat a mistyped name.</summary>
    private async Task PassOnPlacesAsync(WaveRow target, string batchId)
    {
        var (ours, theirs, site) = (wave.Overrides, WaveOverrides.Of(target), (await WaveSite.PinnedAsync(Work, target)).Site);
        var passed = theirs with
        {
            Locations = [.. theirs.Locations.UnionBy(ours.Locations, place => place.Id)],
            Roads = [.. theirs.Roads.Union(ours.Roads)],
            SolvedAnewAt = target.Amendments + 1,
        };
        var places = AmendedSite.PlacesOf(AmendedSite.Of(site, passed)).ToHashSet();
        var corrections = ours.Corrections.Where(correction => !places.Contains(correction.From) && places.Contains(correction.To));
        passed = corrections.ExceptBy(theirs.Corrections.Select(known => known.From), correction => correction.From)
            .Aggregate(passed, (overrides, correction) => overrides.Correcting(correction));
        if (Entries(passed) == Entries(theirs) || RequestValidator.Validate(WaveInputs.Of(target, passed).RequestOn(site)).Count > 0)
        {
            return;
        }

        var amendment = new WaveAmended { WaveId = target.WaveId, AmendmentId = batchId };
        var record = new AmendmentRecord(
            passed.SolvedAnewAt, passed, [$"Took over the added places and corrected names of wave '{wave.Row.WaveId}'."]);
        var receipt = await Work.EnterAmendmentAsync(target, amendment, record, site: null, origin);
        await new LogEntry(new(MessageKind.WaveAmended, batchId, null, target.WaveId, []), new() { Origin = origin })
            .RecordAsync(Work, receipt);

        static int Entries(WaveOverrides overrides) => overrides.Locations.Count + overrides.Roads.Count + overrides.Corrections.Count;
    }
}
