using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>A set of places that one trip may serve, with their demands and the vehicle types that have reason to make it.</summary>
internal sealed class StopSet
{
    private readonly Cargo total;

    private StopSet(Problem problem, int places, int[] demands, TripOption[] options)
    {
        (Places, Demands, Options, Stock) = (places, demands, options, new int[problem.Items.Length]);
        total = problem.CargoOf([.. demands.Select(demand => new Parcel(demand, problem.Demands[demand].Quantity))]);
        Array.ForEach(demands, demand => Stock[problem.Demands[demand].Item] += problem.Demands[demand].Quantity);
    }

    /// <summary>A bit for each of its destinations.</summary>
    public int Places { get; }

    public int[] Demands { get; }

    public TripOption[] Options { get; }

    /// <summary>Its units of each item type.</summary>
    public int[] Stock { get; }

    /// <param name="problem">With few destinations.</param>
    /// <param name="ignoresCost">Where only vehicles count, a type needs only the largest sets that it can serve.</param>
    public static StopSet[] All(Problem problem, bool ignoresCost = false)
    {
        var sequences = new StopSequences(problem, shortestOnly: true);
        var sets = Enumerable.Range(1, (1 << sequences.Places.Length) - 1).ToArray();

        double Cost(VehicleType type, int set) => sequences.Of(type, set) is [var shortest]
            ? CostEvaluator.TripCost(type, shortest.Distance, shortest.Stops.Length)
            : double.PositiveInfinity;

        // By a larger set that costs no more, as on the way down a main road.
        bool IsDominated(VehicleType type, int set) => sets.Any(
            larger => larger != set && (larger & set) == set && Cost(type, larger) <= (ignoresCost ? double.MaxValue : Cost(type, set)));

        TripOption[] Options(int set) => [.. problem.VehicleTypes
            .Where(type => double.IsFinite(Cost(type, set)) && !IsDominated(type, set))
            .Select(type => new TripOption(type, set, sequences.Of(type, set)[0], Cost(type, set)))];

        int[] Demands(int set) =>
            [.. Enumerable.Range(0, problem.Demands.Length).Where(demand => (sequences.Bit(problem.Demands[demand].Place) & set) != 0)];

        return [.. sets.Select(set => new StopSet(problem, set, Demands(set), Options(set))).Where(stopSet => stopSet.Options.Length > 0)];
    }

    /// <summary>Whether it has the units for a load, given as their item types.</summary>
    public bool Has(int[] load) => Array.TrueForAll(load, item => load.AsSpan().Count(item) <= Stock[item]);

    public long MostWeight(TripOption option) => Math.Min(option.Type.Hold.MaxWeight, total.Weight);

    public long MostUnits(TripOption option) => Math.Min(option.Type.Hold.MaxUnits, total.Units);
}
