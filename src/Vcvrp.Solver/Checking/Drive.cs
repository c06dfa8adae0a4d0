namespace Vcvrp.Solver.Checking;

/// <summary>A road or a leg. The shorter comes first, and the quicker of equals.</summary>
internal readonly record struct Drive(double Kilometres, double Minutes) : IComparable<Drive>
{
    // Rounded at every road, so that two ways of the same length compare equal.
    public Drive Then(Drive next) => new(Math.Round(Kilometres + next.Kilometres, 3), Minutes + next.Minutes);

    public int CompareTo(Drive other) =>
        Kilometres == other.Kilometres ? Minutes.CompareTo(other.Minutes) : Kilometres.CompareTo(other.Kilometres);
}
