namespace Vcvrp.Solver.Network;

/// <summary>Where legs between numbered places come from: roads, a matrix or coordinates.</summary>
internal abstract class LegSource
{
    /// <summary>False where only the legs between near places were worked out, so that others may exist.</summary>
    public virtual bool IsComplete => true;

    /// <summary>Metres, or <see cref="Legs.NoWay"/>.</summary>
    public abstract int Distance(int from, int to);

    /// <summary>Milliseconds.</summary>
    public abstract long Duration(int from, int to);

    /// <summary>Metres that no chain of legs from one place to the other undercuts, without searching for the shortest.</summary>
    public abstract int LeastDistance(int from, int to);

    /// <summary>A rough position of each place on a plane, good for telling near from far.</summary>
    public abstract Point[] Sketch();

    /// <summary>The destinations that may be among the <paramref name="count"/> nearest; null for all of them.</summary>
    public virtual IEnumerable<int>? Around(int place, int count) => null;

    /// <summary>The ids of the places passed on a leg, where that is known.</summary>
    public virtual IReadOnlyList<string>? Via(int from, int to) => null;

    protected static int Metres(double kilometres) => (int)Math.Min(Math.Round(kilometres * 1000), Legs.NoWay);
}
