namespace Vcvrp.Solver.Search.Annealing;

/// <summary>Temperatures that fall geometrically.</summary>
/// <param name="Scale">What a small change of the solution typically costs. The others are multiples of it.</param>
/// <param name="First">At the start.</param>
/// <param name="Last">At the end.</param>
internal readonly record struct CoolingSchedule(double Scale, double First, double Last)
{
    public double At(double progress) => First * Math.Pow(Last / First, Math.Min(1, progress));

    public CoolingSchedule HeldAt(double progress) => this with { First = At(progress), Last = At(progress) };
}
