using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds;

/// <summary>
/// Proves that units must stay behind, where a group of them is larger than all that can carry it: the vehicles of the types that
/// it may go on, or the visits that its place allows. Sizes are by count, length and weight in turn.
/// </summary>
internal sealed class UnitsBound
{
    /// <summary>
    /// Nothing here lets a trip carry more than its limits say, wherever it loads, and the fleet limits count trips, a truck's too.
    /// Units that may be held are in no group, since they can always make room.
    /// </summary>
    private const Rules CoveredRules = Rules.Capacity | Rules.Decks | Rules.TimeWindows | Rules.RouteLimits | Rules.FleetLimits
        | Rules.SiteDependencies | Rules.VisitLimits | Rules.UnsplittableLines | Rules.Priorities
        | Rules.Positions | Rules.DeckAccess | Rules.Reloads | Rules.LoadFactors | Rules.WorkingTimes | Rules.TimeCosts
        | Rules.Holding | Rules.Depots | Rules.Trucks;

    // The work grows with both, and a request that has more is not worth the time.
    private const int MostTypeSets = 16;
    private const int MostLevels = 64;

    private readonly Problem problem;
    private readonly Group[][] byTypes;
    private readonly Group[][] byPlace;
    private int[]? tried;

    public UnitsBound(Problem problem)
    {
        this.problem = problem;
        var (stock, most, kinds) = (problem.UnitsByItem(), FleetSize.Most(problem), LaneKinds.IfAffordable(problem));
        Func<Item, double>[] sizes = problem.UsesOnly(CoveredRules) ? [_ => 1, item => item.Length, item => item.Weight] : [];
        var surrogates = Array.ConvertAll(sizes, size => SurrogateCapacity.Of(problem, [.. problem.Items.Select(size)], stock, kinds));

        // Only the groups that are overfull are kept.
        Group[] Groups(Demand[] demands, Func<double[], VehicleType[], double> capacity)
        {
            var types = Array.FindAll(problem.VehicleTypes, type => Array.Exists(demands, demand => demand.Allows(type)));
            var groups = surrogates.Select(surrogate => new Group(demands, surrogate.Sizes, capacity(surrogate.Capacities, types)));
            return [.. groups.Where(group => group.IsOverfull)];
        }

        var required = Array.FindAll(problem.Demands, demand => demand.HoldCost is null);
        var typeSets = required.Select(demand => demand.AllowedTypes).Distinct().Take(MostTypeSets).Append(ulong.MaxValue);
        byTypes = [.. typeSets.Select(set => Groups(
            Array.FindAll(required, demand => (demand.AllowedTypes & ~set) == 0),
            (capacities, types) => types.Sum(type => capacities[type.Index] * most[type.Index])))];
        byPlace = [.. required.Where(demand => problem.Places[demand.Place].MaxVisits < int.MaxValue)
            .GroupBy(demand => demand.Place)
            .Select(place => Groups(
                [.. place], (capacities, types) => problem.Places[place.Key].MaxVisits * types.Max(type => capacities[type.Index])))];
    }

    /// <summary>False if some unit must stay behind.</summary>
    public bool HasRoomForAll => byTypes.Concat(byPlace).All(groups => groups.Length == 0);

    /// <summary>Tells the incumbent if no solution delivers more than its best.</summary>
    public void Prove(Incumbent incumbent)
    {
        var left = incumbent.Best.LeftByLevel;
        if (incumbent.DeliversMost || problem.Levels > MostLevels || left.AsSpan().SequenceEqual(tried))
        {
            return;
        }

        tried = left;
        if (Enumerable.Range(0, problem.Levels).All(level => left[level] == 0 || LeastLeft(level, left) >= left[level]))
        {
            incumbent.ProveMostUnits();
        }
    }

    /// <summary>Of one level, among the solutions that leave no more than so many of each higher one.</summary>
    private long LeastLeft(int level, int[] left)
    {
        long Of(Group[] groups) => groups.Select(group => group.LeastLeft(level, left)).DefaultIfEmpty().Max();

        // Places share no units, so what they must leave adds up.
        return Math.Max(byTypes.Max(Of), byPlace.Sum(Of));
    }

    private sealed class Group(Demand[] demands, double[] sizes, double capacity)
    {
        /// <summary>Sums of sizes are a little off, and a proof must err on the side of room.</summary>
        private readonly double room = capacity * (1 + 1e-9) + 1e-9;

        private ILookup<int, Demand>? smallestFirst;

        public bool IsOverfull => demands.Sum(demand => sizes[demand.Item] * demand.Quantity) > room;

        public long LeastLeft(int level, int[] left)
        {
            smallestFirst ??= demands.OrderBy(demand => sizes[demand.Item]).ToLookup(demand => demand.Level);
            var free = room - Enumerable.Range(0, level).Sum(higher => LeastSize(smallestFirst[higher], left[higher]));
            long leastLeft = 0;
            foreach (var demand in smallestFirst[level])
            {
                var size = sizes[demand.Item];
                var taken = size == 0 ? demand.Quantity : Math.Clamp(Math.Floor(free / size), 0, demand.Quantity);
                (free, leastLeft) = (free - taken * size, leastLeft + demand.Quantity - (long)taken);
            }

            return leastLeft;
        }

        /// <summary>With the largest units left behind.</summary>
        private double LeastSize(IEnumerable<Demand> ofOneLevel, long mayStay)
        {
            var size = 0.0;
            foreach (var demand in ofOneLevel.Reverse())
            {
                size += sizes[demand.Item] * Math.Max(0, demand.Quantity - mayStay);
                mayStay = Math.Max(0, mayStay - demand.Quantity);
            }

            return size;
        }
    }
}
