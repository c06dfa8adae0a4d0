namespace Vcvrp.Solver.Matheuristic;

/// <summary>A limit on vehicles that the <see cref="LaneSearch"/> may try for, and what its attempts have shown of it.</summary>
/// <param name="parameters">How fast the margin changes.</param>
/// <param name="vehicles">Infinite for no limit.</param>
/// <param name="margin">For the first attempt.</param>
/// <param name="doubt">Likewise.</param>
internal sealed class Aim(LaneParameters parameters, double vehicles, double margin, double doubt)
{
    private bool hasSucceeded;

    public double Vehicles => vehicles;

    /// <summary>The room that the next attempt asks for.</summary>
    public double Margin { get; private set; } = margin;

    /// <summary>About how many attempts it has wasted. The aim with the least is tried next.</summary>
    public double Doubt { get; private set; } = doubt;

    /// <param name="succeeded">Whether the trips took every unit.</param>
    /// <param name="hadRoom">Whether there were any trips worth loading.</param>
    public void Learn(bool succeeded, bool hadRoom)
    {
        // After a success, the margin that is wanted lies between that and the failure.
        var steps = succeeded ? 1 : hasSucceeded ? -0.5 : -2;
        Margin = Math.Min(Math.Max(Margin, parameters.MostMargin), Margin * Math.Pow(parameters.MarginStep, steps));
        Doubt += succeeded ? 0.25 : hadRoom ? 1 : 3;
        hasSucceeded |= succeeded;
    }
}
