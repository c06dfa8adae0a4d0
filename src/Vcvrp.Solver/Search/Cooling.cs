using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>Chooses temperatures, scaled to what a small change of the schedule costs.</summary>
internal sealed class Cooling(SearchSpace space, Schedule start)
{
    // Temperatures are in typical steps. Splitting smooths the landscape, so it needs less heat, unless types are to be chosen too.
    private const double FirstRugged = 2.2;
    private const double FirstSmooth = 0.5;
    private const double LastRugged = 0.035;
    private const double LastSmooth = 0.015;

    /// <summary>A run with fewer iterations a stop cannot afford to melt the schedule, and starts cooler.</summary>
    private const double LongRun = 5000;

    /// <summary>A polish warms a region enough to loosen its stops, but not to lose the layout of its routes.</summary>
    private const double PolishRugged = 0.28;
    private const double PolishSmooth = 0.2;

    /// <summary>Enough to lay a region's routes out anew.</summary>
    private const double Melt = 1.4;

    private const double WeightOfStopCost = 0.3;

    private readonly double step = TypicalStep(space, start);
    private readonly bool isSmooth = space.Splits && space.Problem.Vehicles.Length == 1;

    public Heat ForRun(double iterationsPerStop) =>
        From((isSmooth ? FirstSmooth : FirstRugged) * Math.Min(1, Math.Cbrt(iterationsPerStop / LongRun)));

    public Heat ForPolish(Dice dice) => From((isSmooth ? PolishSmooth : PolishRugged) * dice.HalfToDouble());

    public Heat ForMelt(Dice dice) => From(Melt * dice.HalfToDouble());

    private Heat From(double first)
    {
        // A replan must not melt the trips that it is meant to keep.
        first = Math.Min(first, space.Steadiness?.Bonus / 2 / step ?? first);
        return new Heat(step, first, Math.Min(first / 4, space.Splits ? LastSmooth : LastRugged));
    }

    /// <summary>Between the cost of the way to a near neighbour and the average cost of a stop.</summary>
    private static double TypicalStep(SearchSpace space, Schedule start)
    {
        var (problem, stride) = (space.Problem, 1 + space.Drops.Length / 200);
        var hop = space.Drops.Where((_, index) => index % stride == 0)
            .SelectMany(drop => problem.Legs.Nearest(drop.Place).Skip(1).Take(5).Select(other => problem.Legs.Distance(drop.Place, other)))
            .Where(distance => distance < Network.Legs.NoWay).DefaultIfEmpty().Average();
        var perStop = start.Cost > 0 ? start.Cost / start.Stops : space.TripCost;
        var perHop = start.Tours.Select(tour => tour.Vehicle.CostPerMetre * hop + tour.Vehicle.CostPerStop).DefaultIfEmpty().Average();
        return Math.Pow(Math.Clamp(perHop, perStop / 100, perStop), 1 - WeightOfStopCost) * Math.Pow(perStop, WeightOfStopCost);
    }
}
