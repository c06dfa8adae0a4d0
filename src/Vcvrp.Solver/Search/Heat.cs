namespace Vcvrp.Solver.Search;

/// <summary>Temperatures that fall geometrically.</summary>
/// <param name="Step">What a small change of the schedule typically costs. The others are multiples of it.</param>
/// <param name="First">At the start.</param>
/// <param name="Last">At the end.</param>
internal readonly record struct Heat(double Step, double First, double Last)
{
    public double At(double progress) => First * Math.Pow(Last / First, Math.Min(1, progress));

    public Heat HeldAt(double progress) => this with { First = At(progress), Last = At(progress) };
}
