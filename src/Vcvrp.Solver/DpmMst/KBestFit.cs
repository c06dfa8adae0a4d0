using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.DpmMst;

/// <summary>
/// K-BFD. Each lane takes the longest unit that fits until none does; then the last unit is taken back and up to K shorter types
/// are tried in its place. With K = 0 it is plain best fit decreasing.
/// </summary>
internal sealed class KBestFit(Problem problem, int[] left, int k)
{
    private readonly List<int> candidates = [];

    /// <param name="carrier">What to load.</param>
    /// <param name="longestFirst">The node's demands.</param>
    /// <param name="start">When they would be unloaded.</param>
    /// <returns>Whether anything was loaded.</returns>
    public bool Load(Carrier carrier, List<int> longestFirst, long start)
    {
        var before = carrier.Parcels.Count;
        var lanes = carrier.FreeLength.Length;
        candidates.Clear();
        foreach (var demand in longestFirst)
        {
            var terms = problem.Demands[demand];
            if ((terms.Vehicles & carrier.Vehicle.Bit) == 0 || start > terms.Due)
            {
                continue;
            }

            if (terms.Splittable)
            {
                candidates.Add(demand);
            }
            else
            {
                LoadWhole(carrier, demand);
            }
        }

        if (lanes == 0)
        {
            FillGreedily(carrier, Parcel.AnyLane);
        }

        for (var lane = 0; lane < lanes; lane++)
        {
            FillLane(carrier, lane);
        }

        return carrier.Parcels.Count > before;
    }

    private void LoadWhole(Carrier carrier, int demand)
    {
        var mark = carrier.Parcels.Count;
        for (var lane = carrier.FreeLength.Length == 0 ? Parcel.AnyLane : 0; lane < carrier.FreeLength.Length; lane++)
        {
            Put(carrier, demand, lane, int.MaxValue);
        }

        if (left[demand] > 0)
        {
            TakeBackTo(carrier, mark);
        }
    }

    private void FillLane(Carrier carrier, int lane)
    {
        var before = carrier.Parcels.Count;
        FillGreedily(carrier, lane);
        if (k == 0 || carrier.Parcels.Count == before)
        {
            return;
        }

        var last = carrier.Parcels[^1];
        var (best, leastWaste, tried) = (last.Demand, carrier.FreeLength[lane], 0);
        TakeBackTo(carrier, carrier.Parcels.Count - 1);
        Put(carrier, last.Demand, lane, last.Quantity - 1);
        var mark = carrier.Parcels.Count;
        for (var index = 0; index < candidates.Count && tried < k; index++)
        {
            if (ItemOf(candidates[index]).Length < ItemOf(last.Demand).Length && Put(carrier, candidates[index], lane, 1))
            {
                tried++;
                FillGreedily(carrier, lane);
                if (carrier.FreeLength[lane] < leastWaste)
                {
                    (best, leastWaste) = (candidates[index], carrier.FreeLength[lane]);
                }

                TakeBackTo(carrier, mark);
            }
        }

        Put(carrier, best, lane, 1);
        FillGreedily(carrier, lane);
    }

    private void FillGreedily(Carrier carrier, int lane)
    {
        foreach (var demand in candidates)
        {
            Put(carrier, demand, lane, int.MaxValue);
        }
    }

    private bool Put(Carrier carrier, int demand, int lane, int most)
    {
        var quantity = left[demand] == 0 ? 0 : (int)Math.Min(Math.Min(most, left[demand]), carrier.Spare(ItemOf(demand), lane));
        if (quantity > 0)
        {
            carrier.Put(new Parcel(demand, quantity, lane));
            left[demand] -= quantity;
        }

        return quantity > 0;
    }

    private void TakeBackTo(Carrier carrier, int parcels)
    {
        while (carrier.Parcels.Count > parcels)
        {
            var parcel = carrier.TakeBack();
            left[parcel.Demand] += parcel.Quantity;
        }
    }

    private Item ItemOf(int demand) => problem.Items[problem.Demands[demand].Item];
}
