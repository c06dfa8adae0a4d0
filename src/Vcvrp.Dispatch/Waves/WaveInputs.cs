using System.Security.Cryptography;
using System.Text;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Waves;

/// <summary>A wave's batches merged into one request, which still lacks its site.</summary>
internal sealed record WaveInputs(
    PlanRequest Request, IReadOnlyList<BatchRevision> Batches, IReadOnlyList<string> Warnings, string Fingerprint)
{
    public required MergedOrders Orders { get; init; }

    public static WaveInputs Of(WaveRow wave)
    {
        // By id, so that the order of arrival changes neither the request nor the fingerprint.
        var rows = wave.Batches.OrderBy(row => row.BatchId, StringComparer.Ordinal).ToList();
        var live = rows.Where(row => !row.Cancelled).Select(row => (Row: row, Batch: StoredJson.Read<PlanRequest>(row.Document))).ToList();
        var options = live.Select(entry => (Stamp: entry.Row.WaveStamp, entry.Batch.Options))
            .Append((Stamp: wave.ReplanStamp, Options: ReplanOptionsOf(wave)))
            .OrderBy(entry => entry.Stamp)
            .Aggregate(new PlanOptions(), (merged, entry) => merged.OverriddenBy(entry.Options));
        var batches = live.ConvertAll(entry => entry.Batch);
        var request = Merge(wave.WaveId, batches) with { Options = options };

        string[] warnings =
        [
            .. wave.SiteWarnings.Select(warning => $"Site '{wave.SiteId}': {warning}"),
            .. live.SelectMany(
                entry => entry.Row.Warnings.Select(warning => rows.Count > 1 ? $"Batch '{entry.Row.BatchId}': {warning}" : warning)),
            .. wave.ReplanWarnings.Select(warning => $"Replan: {warning}"),
        ];
        var parts = string.Join('\n', rows.Select(row => row.ContentHash).Append(wave.SiteHash).Append(StoredJson.Write(options)));
        var fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(parts)));
        return new(request, [.. rows.Select(row => new BatchRevision(row.BatchId, row.Revision))], warnings, fingerprint)
        {
            Orders = new(batches),
        };
    }

    public static PlanOptions? ReplanOptionsOf(WaveRow wave) =>
        wave.ReplanOptions is null ? null : StoredJson.Read<PlanOptions>(wave.ReplanOptions);

    public static IReadOnlyList<PlanRequest> LiveBatchesBeside(WaveRow wave, PlanRequest batch) =>
        [.. wave.Batches.Where(row => !row.Cancelled && row.BatchId != batch.BatchId)
            .Select(row => StoredJson.Read<PlanRequest>(row.Document))];

    public static PlanRequest Merge(string waveId, IReadOnlyList<PlanRequest> batches) => new()
    {
        BatchId = waveId,
        WaveId = waveId,
        DepartAt = batches.Select(batch => batch.DepartAt).FirstOrDefault(time => time is not null),
        Orders = [.. batches.SelectMany(batch => batch.Orders)],
    };
}
