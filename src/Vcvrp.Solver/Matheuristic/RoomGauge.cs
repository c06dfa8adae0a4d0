using Vcvrp.Contracts;
using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>Measures the room on given trips, as in <see cref="RoomPrice"/>, with a linear model of only their stop sets.</summary>
/// <param name="scope">With every stop set.</param>
/// <param name="start">A solved model, whose loads it starts from.</param>
internal sealed class RoomGauge(LaneScope scope, LaneModel start) : IDisposable
{
    private readonly LaneParameters parameters = scope.Problem.Parameters.Lanes;
    private LaneModel? model;

    /// <summary>Adds the cuts that explain the room.</summary>
    /// <returns>Null if the model could not be solved.</returns>
    public double? Measure(TripOption[] trips, List<BendersCut> cuts, Deadline deadline)
    {
        var gauge = ModelOf(trips);
        gauge.Fix(trips);
        if (!ColumnGeneration.Solve(gauge, parameters.PricingTolerance, deadline, parameters.PricingRoundsPerGauge))
        {
            return null;
        }

        // What is scarce on the tightest route may be so on the others next.
        var ofPlaces = BendersCut.OfPlaces(scope, gauge.HighestPrices());
        cuts.AddRange(BendersCut.OfDemands(scope, gauge));
        cuts.AddRange(ofPlaces.OrderBy(cut => cut.Room(trips)).Take(parameters.CutsPerGauge));
        return 1 - gauge.Program.Bound / trips.Length;
    }

    public void Dispose() => model?.Dispose();

    /// <summary>Its value is the number of trips, times one less their room.</summary>
    private LaneModel ModelOf(TripOption[] trips)
    {
        var known = model?.StopSets.ToArray() ?? [];
        StopSet[] stopSets = [.. known.Union(scope.StopSets.IntersectBy(trips.Select(trip => trip.Places), stopSet => stopSet.Places))];
        if (model is null || stopSets.Length > known.Length)
        {
            using var last = model;
            model = new LaneModel(scope with { StopSets = stopSets }, Objective.Vehicles, isInteger: false);
            model.Adopt(start, parameters.AdoptionTolerance);
            model.PriceShortfall(parameters.ShortfallWeight * trips.Length);
            model.AddGrowth().AimFor(margin: 0, ofLack: trips.Length, ofSpare: trips.Length, mostSpare: 1);
        }

        return model;
    }
}
