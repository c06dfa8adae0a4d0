using System.Runtime.InteropServices;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>
/// Loads a route with whole consignments and fills it up from one more, with no reloads. It remembers its answers, since each pass of
/// pricing asks mostly the same questions. Not thread-safe.
/// </summary>
internal sealed class TourLoader
{
    private readonly SearchSpace space;
    private readonly PricingParameters parameters;
    private readonly LoadOracle oracle;
    private readonly Dictionary<ulong, Load?> loads = [];
    private readonly List<Parcel> aboard = [];
    private readonly List<Parcel> behind = [];

    /// <summary>How hard a part of each demand is to load.</summary>
    private readonly double[] bulks;
    private readonly Comparison<Parcel> byBulk;
    private Cargo cargo;

    /// <param name="space">Whose demands.</param>
    /// <param name="oracle">Says what fits.</param>
    /// <param name="bulkOf">A guess at how hard a unit is to load.</param>
    public TourLoader(SearchSpace space, LoadOracle oracle, Func<Item, double> bulkOf)
    {
        (this.space, parameters, this.oracle) = (space, space.Parameters.Recombination.Pricing, oracle);
        var (demands, bulkOfItem) = (space.Problem.Demands, Array.ConvertAll(space.Problem.Items, item => bulkOf(item)));
        bulks = Array.ConvertAll(demands, demand => bulkOfItem[demand.Item] * demand.SmallestPart);
        byBulk = (one, other) => (bulks[one.Demand], one.Demand).CompareTo((bulks[other.Demand], other.Demand));
        var parts = demands.SelectMany((demand, index) => Enumerable.Repeat(new Parcel(index, demand.SmallestPart), demand.Parts))
            .Order(Comparer<Parcel>.Create(byBulk)).ToLookup(part => space.PlaceOf[part.Demand]);
        Orders = [.. space.Problem.Places.Select((_, place) => new Consignment(space, place, [.. parts[place]]))];
    }

    /// <summary>All that is ordered for each place.</summary>
    public Consignment[] Orders { get; }

    /// <summary>The most trades that it tries besides, to fill a load to the brim.</summary>
    public int TopUpTrades { get; init; }

    /// <summary>How many loads the oracle has been asked about.</summary>
    public long Questions { get; private set; }

    public int RememberedLoads => loads.Count;

    /// <param name="type">The vehicle.</param>
    /// <param name="stops">The places of all the consignments.</param>
    /// <param name="whole">What must be aboard.</param>
    /// <param name="split">What to fill up from, if anything.</param>
    /// <param name="most">The most parts of it that may go.</param>
    /// <returns>Null if the whole consignments do not fit, with one part of the other.</returns>
    public Load? Try(VehicleType type, ReadOnlySpan<int> stops, ReadOnlySpan<Consignment> whole, Consignment? split = null, int most = 0)
    {
        var key = Hashing.Mix(Hashing.Mix(split?.Key ?? 0, most), type.Index);
        foreach (var consignment in whole)
        {
            key += consignment.Key;
        }

        foreach (var stop in stops)
        {
            key = Hashing.Mix(key, stop);
        }

        ref var load = ref CollectionsMarshal.GetValueRefOrAddDefault(loads, key, out var isKnown);
        for (var parts = most; !isKnown && load is null && parts >= Math.Min(1, most); parts--)
        {
            PutAboard(whole, split, parts);
            load = Fits(type, stops) ? new Load(type, [.. stops], [.. whole], split, parts) : null;
        }

        return load;
    }

    /// <summary>Settles which parts go. That takes many more questions, and few loads get so far.</summary>
    /// <returns>Whether the load has a tour, which it lacks if the route breaks a rule.</returns>
    public bool Finish(Load load)
    {
        if (!load.IsFinished)
        {
            PutAboard(load.Whole, load.Split, load.Parts);
            load.Rest = load.Split is { } split ? TradeUp(load, split) : null;
            var tour = new Tour(load.Type, load.Stops, Parcel.Merge(CollectionsMarshal.AsSpan(aboard)));
            (load.Tour, load.IsFinished) = (tour.CanBeDriven(space.Problem) ? tour : null, true);
        }

        return load.Tour is not null;
    }

    private void PutAboard(ReadOnlySpan<Consignment> whole, Consignment? split, int parts)
    {
        aboard.Clear();
        cargo = split?.Easiest(parts) ?? default;
        aboard.AddRange(split is null ? [] : split.Parts.AsSpan(0, parts));
        foreach (var consignment in whole)
        {
            aboard.AddRange(consignment.Parts);
            cargo += consignment.Cargo;
        }
    }

    /// <summary>Trades the parts aboard for harder ones, so that what stays behind is easy to load.</summary>
    private Consignment TradeUp(Load load, Consignment split)
    {
        behind.Clear();
        behind.AddRange(split.Parts.AsSpan(load.Parts));
        var (easy, hard, refusals) = (load.Parts - 1, behind.Count - 1, 0);
        while (easy >= 0 && hard >= 0 && refusals < parameters.MostRefusedTrades && bulks[behind[hard].Demand] > bulks[aboard[easy].Demand])
        {
            var wanted = behind[hard];
            Swap(easy, hard);
            var isCovered = load.Type.Hold.Covers(cargo);
            if (isCovered && Fits(load.Type, load.Stops))
            {
                (easy, hard) = (easy - 1, hard - 1);
                continue;
            }

            Swap(easy, hard);
            refusals += isCovered ? 1 : 0;
            while (hard >= 0 && behind[hard] == wanted)
            {
                hard--;
            }
        }

        TopUp(load);
        behind.Sort(byBulk);
        return new Consignment(space, split.Place, [.. behind]);
    }

    /// <summary>Tries any trade for a bulkier part, the greatest first. Over a chain, the last centimetres can save a vehicle.</summary>
    private void TopUp(Load load)
    {
        var below = double.PositiveInfinity;
        for (var tries = 0; tries < TopUpTrades && GreatestTrade(load, below) is var (leaving, coming, gain); tries++)
        {
            Swap(leaving, coming);
            if (Fits(load.Type, load.Stops))
            {
                below = double.PositiveInfinity;
                continue;
            }

            Swap(leaving, coming);
            below = parameters.GainAfterRefusal * gain;
        }
    }

    /// <returns>Of the trades that keep within the vehicle's sums, the one that gains the most bulk below a limit.</returns>
    private (int Leaving, int Coming, double Gain)? GreatestTrade(Load load, double below)
    {
        var best = (Leaving: 0, Coming: 0, Gain: 0.0);
        for (var leaving = 0; leaving < load.Parts; leaving++)
        {
            for (var coming = 0; coming < behind.Count; coming++)
            {
                var gain = bulks[behind[coming].Demand] - bulks[aboard[leaving].Demand];
                if (gain > best.Gain && gain < below && load.Type.Hold.Covers(CargoAfterSwap(leaving, coming)))
                {
                    best = (leaving, coming, gain);
                }
            }
        }

        return best.Gain > 0 ? best : null;
    }

    private void Swap(int leaving, int coming) =>
        (cargo, aboard[leaving], behind[coming]) = (CargoAfterSwap(leaving, coming), behind[coming], aboard[leaving]);

    private Cargo CargoAfterSwap(int leaving, int coming)
    {
        var (gone, come) = (aboard[leaving], behind[coming]);
        return cargo + space.Units[come.Demand] * come.Quantity - space.Units[gone.Demand] * gone.Quantity;
    }

    private bool Fits(VehicleType type, ReadOnlySpan<int> stops)
    {
        Questions++;
        return oracle.CheckReloads(type, new CargoByStop(cargo, stops, CollectionsMarshal.AsSpan(aboard)), mostReloads: 0).Fits;
    }
}
