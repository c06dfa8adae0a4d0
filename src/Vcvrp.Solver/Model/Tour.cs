using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;

namespace Vcvrp.Solver.Model;

/// <summary>A trip as the algorithms hand it to each other. Either every parcel names its lane or none does.</summary>
internal sealed record Tour(VehicleType Type, int[] Stops, Parcel[] Parcels)
{
    /// <summary>Over all stops, as <see cref="LoadOracle"/> found them or as the lanes named make them.</summary>
    public int Reloads { get; init; }

    public int Depot { get; init; } = Place.Depot;

    /// <summary>Set exactly if the problem has duties. The methods below are for the other problems.</summary>
    public Vehicle? Vehicle { get; init; }

    /// <summary>The trip whose stops, rows and reloads it keeps. It then has a parcel for each row, and no search changes it.</summary>
    public Contracts.Trip? Fixed { get; init; }

    public bool IsPinned => Fixed is { Pinned: true };

    /// <summary>Whether the route keeps to legs, range, stops, access and the rules of time. The load's fit is another matter.</summary>
    public bool CanBeDriven(Problem problem) =>
        Array.TrueForAll(Parcels, parcel => problem.Demands[parcel.Demand].Allows(Type))
        && problem.Evaluator.Evaluate(Type, CargoByStop(problem)).Violations.IsFeasible;

    /// <exception cref="InvalidOperationException">A leg does not exist.</exception>
    public (long Distance, double Cost) Measure(Problem problem)
    {
        var (distance, violations) = problem.Evaluator.Drive(Type, Stops);
        var timeCost = problem.PricesTime ? problem.Scheduler.Judge(Type, CargoByStop(problem)).Cost : 0;
        return violations.MissingLegs == 0
            ? (distance, CostEvaluator.TripCost(Type, distance, Stops.Length) + CostEvaluator.ReloadCost(Type, Reloads) + timeCost)
            : throw new InvalidOperationException("A tour drives a leg that does not exist.");
    }

    public CargoByStop CargoByStop(Problem problem) => new(problem.CargoOf(Parcels), Stops, Parcels);
}
