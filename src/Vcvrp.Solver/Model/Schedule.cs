using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>A valid set of tours and its figures: what every algorithm returns. Units on no tour stay behind.</summary>
internal sealed class Schedule
{
    private readonly Objective objective;

    public Schedule(Problem problem, IReadOnlyList<Tour> tours)
    {
        objective = problem.Objective;
        Tours = tours;
        Used = new int[problem.Vehicles.Length];
        Left = problem.UnitsByDemand();
        foreach (var tour in tours)
        {
            var distance = tour.Distance(problem.Legs)
                ?? throw new ArgumentException("A tour drives a leg that does not exist.", nameof(tours));
            Used[tour.Vehicle.Index]++;
            Distance += distance;
            Cost += tour.Vehicle.Cost(distance, tour.Stops.Length);
            Stops += tour.Stops.Length;
            foreach (var parcel in tour.Parcels)
            {
                Left[parcel.Demand] -= parcel.Quantity;
            }
        }

        LeftByLevel = new int[problem.Levels];
        for (var demand = 0; demand < Left.Length; demand++)
        {
            LeftByLevel[problem.Demands[demand].Level] += Left[demand];
        }
    }

    public IReadOnlyList<Tour> Tours { get; }

    /// <summary>Vehicles of each type.</summary>
    public int[] Used { get; }

    /// <summary>Units of each demand that stay behind.</summary>
    public int[] Left { get; }

    public int[] LeftByLevel { get; }

    public bool DeliversAll => !LeftByLevel.AsSpan().ContainsAnyExcept(0);

    public long Distance { get; }

    public double Cost { get; }

    public int Stops { get; }

    /// <param name="other">The schedule to compare with.</param>
    /// <param name="credit">Taken off this schedule's cost.</param>
    public bool IsBetterThan(Schedule other, double credit = 0) =>
        new Merit(LeftByLevel, Tours.Count, Cost - credit, Stops)
            .Beats(new Merit(other.LeftByLevel, other.Tours.Count, other.Cost, other.Stops), objective);
}
