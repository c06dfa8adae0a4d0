using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>The units that are on no route, with a journal to undo the current iteration.</summary>
internal sealed class Backlog(SearchSpace space)
{
    private readonly int[] units = new int[space.Problem.Demands.Length];
    private readonly int[] unitsOfDrop = new int[space.Drops.Length];
    private readonly int[] committedByLevel = new int[space.Problem.Levels];
    private readonly List<Parcel> journal = [];
    private readonly bool[] isListed = new bool[space.Drops.Length];

    public int[] ByLevel { get; } = new int[space.Problem.Levels];

    /// <summary>The drops with waiting units, as of the last commit.</summary>
    public List<int> Drops { get; } = [];

    public int this[int demand] => units[demand];

    public bool Holds(int drop) => unitsOfDrop[drop] > 0;

    /// <summary>Negative if this iteration leaves less behind, by priority; positive if more.</summary>
    public int Trend => ByLevel.AsSpan().SequenceCompareTo(committedByLevel);

    public void Add(int demand, int quantity)
    {
        journal.Add(new Parcel(demand, quantity));
        Apply(demand, quantity);
    }

    public void Commit()
    {
        foreach (var change in journal)
        {
            var drop = space.DropOf[change.Demand];
            if (Holds(drop) != isListed[drop])
            {
                if (isListed[drop] = Holds(drop))
                {
                    Drops.Add(drop);
                }
                else
                {
                    Drops.Remove(drop);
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
        foreach (var drop in Drops)
        {
            for (var demand = space.Drops[drop].First; demand < space.Drops[drop].End; demand++)
            {
                Apply(demand, -units[demand]);
            }

            isListed[drop] = false;
        }

        Drops.Clear();
        foreach (var parcel in waiting)
        {
            Add(parcel.Demand, parcel.Quantity);
        }

        Commit();
    }

    private void Apply(int demand, int quantity)
    {
        var drop = space.DropOf[demand];
        units[demand] += quantity;
        unitsOfDrop[drop] += quantity;
        ByLevel[space.Drops[drop].Level] += quantity;
    }
}
