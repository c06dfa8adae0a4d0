using System.Runtime.InteropServices;
using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds.Diving;

/// <summary>
/// Gives a route of the relaxation a load that really fits, as valuable as a short branch and bound finds. Units are tried in the order
/// of what they earn beyond the price of their room.
/// </summary>
internal sealed class RouteLoader(Problem problem, RouteNetwork network, MasterProblem master)
{
    private readonly DiveParameters parameters = problem.Parameters.RouteBound.Dive;
    private readonly LoadOracle oracle = new(problem);
    private readonly double[] roomPrices = new double[problem.Items.Length];
    private readonly List<Offer> offers = [];
    private readonly List<Parcel> aboard = [];
    private Tour route = null!;
    private (double Value, Parcel[] Parcels) best;
    private int packingsLeft;

    /// <returns>A valid tour that makes some of the stops, or null if none is found.</returns>
    public Tour? Load(Block block, int[] stops)
    {
        var room = block.PriceRoom(roomPrices);
        (route, best, packingsLeft) = (new Tour(block.Type, stops, []), (double.NegativeInfinity, []), parameters.PackingsPerLoad);
        offers.Clear();
        foreach (var stop in stops)
        {
            for (var demand = network.FirstDemand[stop]; demand < network.FirstDemand[stop + 1]; demand++)
            {
                if (master.Left[demand] > 0 && problem.Demands[demand].Allows(block.Type))
                {
                    var price = master.UnitPrices.Values[demand];
                    var most = Math.Min(master.Left[demand], block.TypeCuts.MostUnits);
                    offers.Add(new Offer(demand, most, price, price - roomPrices[problem.Demands[demand].Item]));
                }
            }
        }

        offers.Sort((one, other) => other.Profit.CompareTo(one.Profit));
        Fill(next: 0, default, value: 0, ceiling: room + offers.Sum(offer => Math.Max(0, offer.Profit) * offer.Units));
        var tour = new Tour(block.Type, network.StopsWithUnits(stops, best.Parcels), best.Parcels);
        return tour.Stops.Length > 0 && tour.CanBeDriven(problem) && oracle.CheckReloads(tour.Type, tour.CargoByStop(problem), 0).Fits
            ? tour
            : null;
    }

    /// <param name="next">The first offer that is still open.</param>
    /// <param name="cargo">What is aboard.</param>
    /// <param name="value">Its price.</param>
    /// <param name="ceiling">No load of this branch is worth more.</param>
    private void Fill(int next, in Cargo cargo, double value, double ceiling)
    {
        if (aboard.Count > 0 && value > best.Value)
        {
            best = (value, [.. aboard]);
        }

        for (; next < offers.Count && ceiling > best.Value && packingsLeft > 0; next++)
        {
            var (demand, most, price, profit) = offers[next];
            var (unit, part) = (problem.ItemOf(demand).Cargo, problem.Demands[demand].SmallestPart);
            ceiling -= Math.Max(0, profit) * most;
            for (var units = (int)Math.Min(most, route.Type.Hold.Spare(cargo, unit)) / part * part; units > 0; units -= part)
            {
                aboard.Add(new Parcel(demand, units));
                if (ceiling + profit * units > best.Value && Fits(cargo + unit * units))
                {
                    Fill(next + 1, cargo + unit * units, value + price * units, ceiling + profit * units);
                }

                aboard.RemoveAt(aboard.Count - 1);
            }
        }
    }

    private bool Fits(in Cargo cargo)
    {
        var load = new CargoByStop(cargo, route.Stops, CollectionsMarshal.AsSpan(aboard));
        return packingsLeft-- > 0 && oracle.CheckReloads(route.Type, load, mostReloads: 0, parameters.PackingEffort).Fits;
    }

    /// <summary>So many units of a demand, with the price of one and what that earns beyond the price of its room.</summary>
    private readonly record struct Offer(int Demand, int Units, double Price, double Profit);
}
