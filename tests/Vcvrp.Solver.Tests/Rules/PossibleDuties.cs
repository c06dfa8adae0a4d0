namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What one truck can lawfully do, found by trying every sequence of rounds. Uses none of the solver.</summary>
internal sealed class PossibleDuties(PlanRequest request, PossibleTrips possible, Truck truck)
{
    private const double Tolerance = 1e-6;

    public VehicleType Type { get; } = request.Site!.VehicleTypes.Single(type => type.Id == truck.VehicleType);

    private string Start => truck.Start ?? request.Site!.Depot;

    private string? End => truck.End ?? (Type.ReturnsToDepot == true ? Start : null);

    /// <summary>The least cost of delivering these loads, a trip for each and in any order; null if the truck cannot.</summary>
    public double? Cheapest(IReadOnlyList<Round[]> waysOfEachLoad)
    {
        if (waysOfEachLoad.Count > truck.MaxTrips)
        {
            return null;
        }

        var duties =
            from order in Orders(waysOfEachLoad)
            let cost = CostWithoutTime(order)
            where cost is not null
            orderby cost
            select (Rounds: order, Cost: cost);

        // Time only adds to the cost, so a sequence that is dearer without it cannot win.
        double? least = null;
        foreach (var (rounds, cost) in duties.TakeWhile(duty => !(duty.Cost >= least)))
        {
            least = new[] { least, cost + TimeCost(rounds) }.Min();
        }

        return least;
    }

    private static IEnumerable<Round[]> Orders(IReadOnlyList<Round[]> loads) => loads.Count == 0 ? [[]] :
        from first in loads.Index().DistinctBy(load => load.Item)
        from rest in Orders([.. loads.Where((_, index) => index != first.Index)])
        from round in first.Item
        select (Round[])[round, .. rest];

    private double? CostWithoutTime(Round[] rounds)
    {
        var (here, cost, minutes) = (Start, 0.0, 0.0);
        foreach (var (index, round) in rounds.Index())
        {
            List<string> path = here == round.Depot ? [here, .. round.Stops] : [here, round.Depot, .. round.Stops];
            if (index == rounds.Length - 1 && End is not null)
            {
                path.Add(End);
            }

            if (possible.Along(path) is not { } drive || drive.Kilometres > Type.MaxDistance + Tolerance)
            {
                return null;
            }

            cost += PossibleTrips.Price(Type, drive.Kilometres, round.Stops.Length) + ((Type.ReloadCost ?? 0) * round.Reloads.Sum());
            (here, minutes) = (round.Stops[^1], minutes + drive.Minutes);
        }

        return minutes > truck.DrivingMinutesLeft + Tolerance ? null : cost;
    }

    private double? TimeCost(Round[] rounds)
    {
        var trips = rounds.Select((round, index) => possible.Timed(Type, index == 0 ? Start : rounds[index - 1].Stops[^1], round));
        var driveHome = End is null ? 0 : possible.Along([rounds[^1].Stops[^1], End])!.Value.Minutes;
        return possible.Times!.Cheapest(Type, truck, [.. trips], driveHome);
    }
}
