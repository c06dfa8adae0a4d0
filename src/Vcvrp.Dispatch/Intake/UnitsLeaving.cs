using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Intake;

/// <summary>The units that a batch had ordered in a wave, which a revision takes out of it.</summary>
public sealed record UnitsLeaving(string WaveId, long Units)
{
    internal string Sentence =>
        $"The batch moves, so {(Units == 1 ? "1 unit leaves" : $"{Units} units leave")} wave '{WaveId}'.";

    internal static UnitsLeaving With(BatchRow batch) =>
        new(batch.WaveId, StoredJson.Read<PlanRequest>(batch.Document).Orders.Sum(line => (long)line.Quantity));
}
