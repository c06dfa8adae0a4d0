using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.State;

/// <summary>The units that are on no route, with a journal to undo the current iteration.</summary>
internal sealed class UnassignedPool(SearchSpace space)
{
    /// <summary>Hold costs are added up in whole ticks, so that the sum does not drift however often units come and go.</summary>
    private const double TicksPerUnitOfCost = 1L << 50;

    private readonly Int128[] holdTicks = [.. space.Deliveries.Select(delivery => (Int128)((delivery.HoldCost ?? 0) * TicksPerUnitOfCost))];
    private readonly int[] units = new int[space.Problem.Demands.Length];
    private readonly int[] unitsOfDelivery = new int[space.Deliveries.Length];
    private readonly int[] committedByLevel = new int[space.Problem.Levels];
    private readonly List<Parcel> journal = [];
    private readonly bool[] isListed = new bool[space.Deliveries.Length];
    private Int128 heldTicks;

    /// <summary>Without the units that may be held.</summary>
    public int[] ByLevel { get; } = new int[space.Problem.Levels];

    /// <summary>Of the waiting units that may be held.</summary>
    public double HoldCost { get; private set; }

    /// <summary>The deliveries with waiting units, as of the last commit.</summary>
    public List<int> Deliveries { get; } = [];

    /// <summary>Those of them that may not be held.</summary>
    public List<int> Shortfall { get; } = [];

    public int this[int demand] => units[demand];

    public int UnitsOf(int delivery) => unitsOfDelivery[delivery];

    public bool Holds(int delivery) => unitsOfDelivery[delivery] > 0;

    /// <summary>Negative if this iteration leaves less behind that must go, by priority; positive if more.</summary>
    public int Trend => ByLevel.AsSpan().SequenceCompareTo(committedByLevel);

    /// <summary>How much more this iteration leaves behind, at a prize for a unit of each delivery.</summary>
    public double PrizesLost(ReadOnlySpan<double> prizes)
    {
        var lost = 0.0;
        foreach (var change in journal)
        {
            lost += change.Quantity * prizes[space.DeliveryOf[change.Demand]];
        }

        return lost;
    }

    public void Add(int demand, int quantity)
    {
        journal.Add(new Parcel(demand, quantity));
        Apply(demand, quantity);
    }

    public void Commit()
    {
        foreach (var change in journal)
        {
            var delivery = space.DeliveryOf[change.Demand];
            if (Holds(delivery) != isListed[delivery])
            {
                isListed[delivery] = Holds(delivery);
                Relist(Deliveries, delivery);
                if (space.Deliveries[delivery].HoldCost is null)
                {
                    Relist(Shortfall, delivery);
                }
            }
        }

        journal.Clear();
        ByLevel.CopyTo(committedByLevel, 0);
    }

    public void Rollback()
    {
        foreach (var change in journal)
        {
            Apply(change.Demand, -change.Quantity);
        }

        journal.Clear();
    }

    public void Reset(IEnumerable<Parcel> waiting)
    {
        foreach (var delivery in Deliveries)
        {
            for (var demand = space.Deliveries[delivery].First; demand < space.Deliveries[delivery].End; demand++)
            {
                Apply(demand, -units[demand]);
            }

            isListed[delivery] = false;
        }

        Deliveries.Clear();
        Shortfall.Clear();
        foreach (var parcel in waiting)
        {
            Add(parcel.Demand, parcel.Quantity);
        }

        Commit();
    }

    private void Relist(List<int> list, int delivery)
    {
        if (isListed[delivery])
        {
            list.Add(delivery);
        }
        else
        {
            list.Remove(delivery);
        }
    }

    private void Apply(int demand, int quantity)
    {
        var delivery = space.DeliveryOf[demand];
        units[demand] += quantity;
        unitsOfDelivery[delivery] += quantity;
        var level = space.Deliveries[delivery].Level;
        if (level < ByLevel.Length)
        {
            ByLevel[level] += quantity;
        }
        else
        {
            heldTicks += holdTicks[delivery] * quantity;
            HoldCost = (double)heldTicks / TicksPerUnitOfCost;
        }
    }
}
