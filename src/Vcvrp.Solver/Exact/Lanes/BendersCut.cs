namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>
/// Give each unit any worth. The trips of a plan can then hold, each at its most valuable load, at least the worth of all units.
/// So prices make a valid cut however far their model is from solved.
/// </summary>
internal sealed class BendersCut
{
    private const double NoWorth = 1e-6;

    private readonly Func<TripOption, double> holds;
    private readonly double wanted;

    private BendersCut(Func<TripOption, double> holds, double wanted) => (this.holds, this.wanted) = (holds, wanted);

    /// <summary>The cut in which a unit is worth the dual price of its demand; none if no unit has any.</summary>
    public static BendersCut[] OfDemands(LaneScope scope, LaneModel solved)
    {
        var (problem, worth) = (scope.Problem, solved.DemandValues());
        var holds = scope.StopSets.ToDictionary(stopSet => stopSet.Places, stopSet =>
        {
            // The prices of a stop set with no trips are arbitrary, and would make the cut weak.
            var prices = solved.Prices(solved.NearestInUse(stopSet)) with { OfItems = new double[problem.Items.Length] };
            foreach (var demand in stopSet.Demands)
            {
                var item = problem.ItemOf(demand);
                prices.OfItems[item.Index] += Math.Max(0, worth[demand] - prices.Of(item));
            }

            return prices.MostWorth(scope, stopSet.Stock);
        });
        var wanted = problem.Demands.Zip(worth, (demand, value) => demand.Quantity * value).Sum();
        return wanted > NoWorth ? [new BendersCut(option => holds[option.Places][option.Type.Index], wanted)] : [];
    }

    /// <summary>For each set of places, the cut in which only its units have any worth.</summary>
    public static IEnumerable<BendersCut> OfPlaces(LaneScope scope, LoadPrices prices)
    {
        var problem = scope.Problem;
        var holds = prices.MostWorth(scope, problem.UnitsByItem());
        var wanted = Array.ConvertAll(problem.Destinations(), place => problem.Demands
            .Where(demand => demand.Place == place).Sum(demand => demand.Quantity * prices.Of(problem.Items[demand.Item])));
        return Enumerable.Range(1, (1 << wanted.Length) - 1).Select(places => new BendersCut(
            option => (option.Places & places) != 0 ? holds[option.Type.Index] : 0,
            wanted.Where((_, place) => (places >> place & 1) != 0).Sum())).Where(cut => cut.wanted > NoWorth);
    }

    /// <summary>The most that one such trip holds, as a share of the worth of all units.</summary>
    public double Share(TripOption option) => holds(option) / wanted;

    /// <summary>The share by which every order could grow before these trips break the cut.</summary>
    public double Room(TripOption[] trips) => trips.Sum(Share) - 1;
}
