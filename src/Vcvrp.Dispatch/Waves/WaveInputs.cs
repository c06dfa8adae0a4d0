using System.Security.Cryptography;
using System.Text;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Waves;

/// <summary>A wave's batches and amendments merged into one request, which still lacks its site.</summary>
internal sealed record WaveInputs(
    PlanRequest Request, IReadOnlyList<BatchRevision> Batches, IReadOnlyList<string> Warnings, string Fingerprint)
{
    public required WaveLines Lines { get; init; }

    public required WaveOverrides Overrides { get; init; }

    public static WaveInputs Of(WaveRow wave) => Of(wave, WaveOverrides.Of(wave));

    public static WaveInputs Of(WaveRow wave, WaveOverrides overrides)
    {
        // By id, so that the order of arrival changes neither the request nor the fingerprint.
        var rows = wave.Batches.OrderBy(row => row.BatchId, StringComparer.Ordinal).ToList();
        var live = rows.Where(row => !row.Cancelled).Select(row => (Row: row, Batch: StoredJson.Read<PlanRequest>(row.Document))).ToList();
        var options = live.Select(entry => (Stamp: entry.Row.WaveStamp, entry.Batch.Options))
            .Append((Stamp: wave.ReplanStamp, Options: ReplanOptionsOf(wave)))
            .OrderBy(entry => entry.Stamp)
            .Aggregate(new PlanOptions(), (merged, entry) => merged.OverriddenBy(entry.Options));
        var (request, lines) = Merge(wave.WaveId, live.ConvertAll(entry => entry.Batch), overrides);

        string[] warnings =
        [
            .. wave.SiteWarnings.Select(warning => $"Site '{wave.SiteId}': {warning}"),
            .. live.SelectMany(
                entry => entry.Row.Warnings.Select(warning => rows.Count > 1 ? $"Batch '{entry.Row.BatchId}': {warning}" : warning)),
            .. wave.ReplanWarnings.Select(warning => $"Replan: {warning}"),
            .. overrides.Warnings.Select(warning => $"Amendment: {warning}"),
            .. lines.Warnings,
        ];
        var parts = string.Join('\n', rows.Select(row => row.ContentHash).Append(wave.SiteHash).Append(StoredJson.Write(options)))
            + (overrides.SolvedAnewAt > 0 ? $"\n{overrides.SolvedAnewAt}" : "");
        var fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(parts)));
        List<BatchRevision> batches = [.. rows.Select(row => new BatchRevision(row.BatchId, row.Revision))];
        return new(request with { Options = options }, batches, warnings, fingerprint) { Lines = lines, Overrides = overrides };
    }

    public static PlanOptions? ReplanOptionsOf(WaveRow wave) =>
        wave.ReplanOptions is null ? null : StoredJson.Read<PlanOptions>(wave.ReplanOptions);

    public static IReadOnlyList<PlanRequest> LiveBatchesBeside(WaveRow wave, PlanRequest batch) =>
        [.. wave.Batches.Where(row => !row.Cancelled && row.BatchId != batch.BatchId)
            .Select(row => StoredJson.Read<PlanRequest>(row.Document))];

    public static (PlanRequest Request, WaveLines Lines) Merge(string waveId, IReadOnlyList<PlanRequest> batches, WaveOverrides overrides)
    {
        var lines = new WaveLines(batches, overrides);
        var departAt = overrides.DepartAt ?? batches.OrderBy(batch => CarriedBatch.IsOne(batch.BatchId))
            .Select(batch => batch.DepartAt).FirstOrDefault(time => time is not null);
        return (new() { BatchId = waveId, WaveId = waveId, DepartAt = departAt, Orders = lines.All.ConvertAll(line => line.Order) }, lines);
    }

    /// <summary>The request with the wave's places and fleet.</summary>
    public PlanRequest RequestOn(Site site) => Request with { Site = AmendedSite.Of(site, Overrides) };

    /// <summary>Faults of the merged request, each at its place in its batch.</summary>
    public List<RequestError> Reword(IEnumerable<RequestError> errors, string lead)
    {
        var orders = new MergedOrders(Lines);
        return [.. errors.Select(error => orders.Locate(error.Path) is var (batchId, path)
            ? new(path, error.Code, $"{lead}. In batch '{batchId}': {orders.Reword(error.Message, batchId)}")
            : error with { Message = $"{lead}: {error.Message}" })];
    }
}
