using System.Runtime.CompilerServices;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>What a stop at one place could earn at the current prices.</summary>
/// <param name="mostUnits">On any vehicle.</param>
internal sealed class Prospect(int mostUnits)
{
    private readonly int[] demands = new int[mostUnits];

    public int Place { get; private set; }

    /// <summary>How many of its units are worth taking.</summary>
    public int Units { get; private set; }

    /// <summary>Of each of those, the highest first.</summary>
    public double[] Profits { get; } = new double[mostUnits];

    /// <summary>By the number of units taken, less the cost of the stop.</summary>
    public double[] Earnings { get; } = new double[mostUnits + 1];

    /// <summary>A unit for each stop, and then the most profitable of the rest, up to so many in all.</summary>
    public static Parcel[] BestLoad(Prospect[] stops, int units)
    {
        var (taken, parcels) = (new int[stops.Length], new List<Parcel>(units));
        for (var aboard = 0; aboard < units && (aboard < stops.Length ? aboard : Dearest(stops, taken)) is >= 0 and var stop; aboard++)
        {
            var demand = stops[stop].demands[taken[stop]++];
            if (parcels.FindIndex(parcel => parcel.Demand == demand) is >= 0 and var index)
            {
                parcels[index] = new Parcel(demand, parcels[index].Quantity + 1);
            }
            else
            {
                parcels.Add(new Parcel(demand, 1));
            }
        }

        return [.. parcels];
    }

    public void Clear(int place) => (Place, Units) = (place, 0);

    /// <summary>Keeps the most profitable units, up to so many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(int demand, double profit, int quantity, int most)
    {
        for (; quantity > 0 && (Units < most || (most > 0 && Profits[most - 1] < profit)); quantity--)
        {
            var rank = Units < most ? Units++ : most - 1;
            for (; rank > 0 && Profits[rank - 1] < profit; rank--)
            {
                (Profits[rank], demands[rank]) = (Profits[rank - 1], demands[rank - 1]);
            }

            (Profits[rank], demands[rank]) = (profit, demand);
        }
    }

    /// <summary>Works out the <see cref="Earnings"/>. A stop takes one unit even at a loss, but no second.</summary>
    public void AddUp(double stopCost)
    {
        while (Units > 1 && Profits[Units - 1] <= 0)
        {
            Units--;
        }

        Earnings[0] = -stopCost;
        for (var unit = 0; unit < Units; unit++)
        {
            Earnings[unit + 1] = Earnings[unit] + Profits[unit];
        }
    }

    /// <returns>The stop whose next unit is the most profitable; -1 if none has one left.</returns>
    private static int Dearest(Prospect[] stops, int[] taken)
    {
        var (dearest, highest) = (-1, 0.0);
        for (var stop = 0; stop < stops.Length; stop++)
        {
            if (taken[stop] < stops[stop].Units && stops[stop].Profits[taken[stop]] > highest)
            {
                (dearest, highest) = (stop, stops[stop].Profits[taken[stop]]);
            }
        }

        return dearest;
    }
}
