namespace Vcvrp.Solver.Search;

/// <summary>Chooses between sending a drop whole and splitting it: a greedy answer to a small covering knapsack.</summary>
internal sealed class Cover(Market market)
{
    private const double Everything = 1 - 1e-9;

    /// <summary>The offer to take first in the cheapest cover. The rest of the drop is offered anew afterwards.</summary>
    public Offer Cheapest()
    {
        // Shares start as upper bounds, and only those that a cover relies on are measured.
        while (market.Partial.Length > 0)
        {
            var partial = market.Partial;
            var (taken, finisher) = Find(market.Whole, partial);
            if (finisher < 0)
            {
                return market.Whole.Exists ? market.Whole : BestValue();
            }

            if (market.Confirm(taken, finisher))
            {
                return Tightest(partial[..taken], partial[finisher]);
            }
        }

        return market.Whole;
    }

    /// <summary>The offer of least cost per share, which fills odd corners even where the rest needs another vehicle.</summary>
    public Offer BestValue()
    {
        while (market.Partial is [var first, ..] && !(market.Whole.Exists && market.Whole.Cost <= first.CostPerShare))
        {
            if (market.Confirm(1, 0))
            {
                return first;
            }
        }

        return market.Whole;
    }

    /// <summary>The offer that takes most, for a place's last visit.</summary>
    public Offer Largest()
    {
        var largest = market.Whole;
        foreach (var offer in market.Measured())
        {
            largest = offer.Share > largest.Share ? offer : largest;
        }

        return largest;
    }

    /// <summary>Takes the offers by cost per share, and after each looks for the cheapest one that would finish the job.</summary>
    private static (int Taken, int Finisher) Find(in Offer whole, ReadOnlySpan<Offer> partial)
    {
        var (least, taken, finisher) = (whole.Exists ? whole.Cost : double.PositiveInfinity, 0, -1);
        double cost = 0, share = 0;
        for (var count = 1; count <= partial.Length && cost + Math.Max(0, 1 - share) * partial[count - 1].CostPerShare < least
            && share < Everything; count++)
        {
            (cost, share) = (cost + partial[count - 1].Cost, share + partial[count - 1].Share);
            for (var last = 0; last < partial.Length; last++)
            {
                ref readonly var offer = ref partial[last];
                if (share + offer.Share >= Everything && cost + offer.Cost < least && (last >= count || offer.Slot == Offer.NewRoute))
                {
                    (least, taken, finisher) = (cost + offer.Cost, count, last);
                }
            }
        }

        return (taken, finisher);
    }

    /// <summary>Of the offers that the cover cannot do without, the smallest: filling it leaves the spare room in one piece.</summary>
    private static Offer Tightest(ReadOnlySpan<Offer> taken, Offer finisher)
    {
        var spare = finisher.Share - Everything;
        foreach (var offer in taken)
        {
            spare += offer.Share;
        }

        var tightest = finisher;
        for (var index = taken.Length - 1; index >= 0; index--)
        {
            if (taken[index].Share <= spare)
            {
                spare -= taken[index].Share;
            }
            else if (taken[index].Share < tightest.Share)
            {
                tightest = taken[index];
            }
        }

        return tightest;
    }
}
