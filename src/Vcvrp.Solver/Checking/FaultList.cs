using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

internal sealed class FaultList
{
    private readonly List<string> faults = [];
    private readonly HashSet<string> said = [];

    public IReadOnlyList<string> All => faults;

    /// <summary>Several units of one line often share a fault, which is said once.</summary>
    public void Add(FormattableString fault)
    {
        var text = FormattableString.Invariant(fault);
        if (said.Add(text))
        {
            faults.Add(text);
        }
    }

    public void Add(Trip trip, FormattableString fault) => Add($"trip {trip.TripId}: {fault}");
}
