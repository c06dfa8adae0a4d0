using System.Runtime.CompilerServices;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>The stops that a profitable route of one block could make. At good prices they are a handful, whatever the size.</summary>
internal sealed class Prospects(Problem problem, RouteNetwork network, MasterProblem master, int mostUnits)
{
    private readonly (int Item, ulong Types)[] demands =
        Array.ConvertAll(problem.Demands, demand => (demand.Item, demand.AllowedTypes));

    private readonly double[] roomPrices = new double[problem.Items.Length];
    private readonly int[] earners = new int[network.Destinations.Length];
    private readonly double[] detours = new double[network.Destinations.Length];
    private readonly Prospect[] others = new Prospect[network.Destinations.Length];
    private readonly Prospect bestUnits = new(mostUnits);
    private int count;

    public Prospect Farthest { get; } = new(mostUnits);

    public ReadOnlySpan<Prospect> Others => others.AsSpan(0, count);

    /// <summary>What a trip earns before it drives or stops.</summary>
    public double BaseProfit { get; private set; }

    public long Work { get; private set; }

    /// <param name="block">Whose routes.</param>
    /// <param name="places">Where they may stop, besides the farthest stop.</param>
    /// <param name="threshold">Routes that earn no more are of no interest.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(Block block, ReadOnlySpan<int> places, double threshold)
    {
        var (type, spareUnits) = (block.Type, block.TypeCuts.MostUnits - 1);
        BaseProfit = block.PriceRoom(roomPrices) - type.FixedCost - master.FleetCharge(type) + master.Capacities.RewardForTrip(block);
        Appraise(Farthest, block.Farthest, block, spareUnits + 1);
        count = 0;
        if (Farthest.Units == 0)
        {
            return;
        }

        var margin = BaseProfit - type.CostPerMetre * network.DirectTrip(type, block.Farthest) + Farthest.Earnings[1] - threshold;
        var (found, dearest) = FindEarners(block, spareUnits > 0 && type.MaxStops > 1 ? places : []);
        var near = SortByDetour(block, found, longest: margin + spareUnits * Math.Max(dearest, Farthest.Profits[0]));
        Work += 200 + 150 * near;

        // A route earns at most the best units of the stops whose detours are no longer than its own.
        bestUnits.Clear(Place.None);
        for (var unit = 1; unit < Farthest.Units; unit++)
        {
            bestUnits.Offer(default, Farthest.Profits[unit], 1, spareUnits);
        }

        count = 0;
        for (var index = 0; index < near; index++)
        {
            var prospect = others[index] ??= new Prospect(mostUnits);
            Appraise(prospect, earners[index], block, spareUnits);
            for (var unit = 0; unit < prospect.Units; unit++)
            {
                bestUnits.Offer(default, Math.Max(0, prospect.Profits[unit] - type.CostPerStop / prospect.Units), 1, spareUnits);
            }

            bestUnits.AddUp(stopCost: 0);
            count = margin + bestUnits.Earnings[bestUnits.Units] > detours[index] ? index + 1 : count;
        }
    }

    /// <returns>How many of the earners add less than so much to the cost of driving to the farthest stop.</returns>
    private int SortByDetour(Block block, int found, double longest)
    {
        var (type, farthest, metres, near) = (block.Type, block.Farthest, network.Metres, 0);
        foreach (var place in earners.AsSpan(0, found))
        {
            var before = (double)metres[Place.Depot, place] + metres[place, farthest] - metres[Place.Depot, farthest];
            var after = (double)metres[farthest, place] + network.Home(type, place) - network.Home(type, farthest);
            (detours[near], earners[near]) = (type.CostPerMetre * Math.Min(before, after), place);
            near += detours[near] < longest ? 1 : 0;
        }

        detours.AsSpan(0, near).Sort(earners.AsSpan(0, near));
        return near;
    }

    /// <returns>How many places earn more than a stop costs, and the highest profit on a unit of theirs.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Count, double Dearest) FindEarners(Block block, ReadOnlySpan<int> places)
    {
        var type = block.Type;
        var (prices, firsts, bit, found, dearest) = (master.UnitPrices.Values, network.FirstDemand, type.Bit, 0, 0.0);
        foreach (var place in places)
        {
            var (earnings, best) = (-type.CostPerStop, double.NegativeInfinity);
            for (var demand = firsts[place]; demand < firsts[place + 1]; demand++)
            {
                var ((item, types), quantity) = (demands[demand], master.Left[demand]);
                var profit = (types & bit) == 0 || quantity == 0 ? double.NegativeInfinity : prices[demand] - roomPrices[item];
                (earnings, best) = (earnings + double.MaxNative(0, profit) * quantity, double.MaxNative(best, profit));
            }

            Work += 4 + 2 * (firsts[place + 1] - firsts[place]);
            var reward = master.Capacities.RewardForStop(block, place, block.TypeCuts.MostUnits - 1);
            if (earnings + reward > 0 && best + reward > 0)
            {
                (earners[found++], dearest) = (place, Math.Max(dearest, best + reward));
            }
        }

        return (found, dearest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Appraise(Prospect prospect, int place, Block block, int most)
    {
        var (type, reward) = (block.Type, master.Capacities.RewardForStop(block, place, most));
        prospect.Clear(place);
        for (var demand = network.FirstDemand[place]; demand < network.FirstDemand[place + 1]; demand++)
        {
            var ((item, types), quantity) = (demands[demand], master.Left[demand]);
            var profit = master.UnitPrices.Values[demand] - roomPrices[item];
            if ((types & type.Bit) != 0 && (profit + reward > 0 || prospect == Farthest))
            {
                prospect.Offer(demand, profit, quantity, most);
            }
        }

        for (var (unit, before) = (0, 0.0); unit < prospect.Units && before < reward; unit++)
        {
            var now = master.Capacities.RewardForStop(block, place, unit + 1);
            (prospect.Profits[unit], before) = (prospect.Profits[unit] + now - before, now);
        }

        prospect.AddUp(type.CostPerStop);
    }
}
