using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

/// <summary>One line on a terminal that is rewritten as the plan improves, and gone when the solve ends.</summary>
internal sealed class ProgressLine(TextWriter terminal, int columns) : IDisposable
{
    private readonly Lock gate = new();
    private int shown;
    private bool ended;

    public void Show(SolveProgress progress)
    {
        var bound = progress.LowerBound is { } least ? $"  floor {least:N0}" : "";
        var left = progress.UnassignedUnits > 0 ? $"  {progress.UnassignedUnits:N0} unassigned" : "";
        var seconds = Math.Max(0, progress.Remaining.TotalSeconds);
        var vehicles = PlanPrinter.Count(progress.Vehicles, "vehicle");
        var text = $"cost {progress.Cost:N0}{bound}  {seconds:0.0} s left  {vehicles}{left}  (Ctrl-C keeps it)";
        lock (gate)
        {
            if (!ended)
            {
                // A line that wraps could not be rewritten.
                text = text[..Math.Min(text.Length, columns - 1)];
                terminal.Write('\r' + text.PadRight(shown));
                shown = Math.Max(shown, text.Length);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            ended = true;

            // Two more cover the ^C that a terminal echoes.
            terminal.Write(shown == 0 ? "" : $"\r{new string(' ', Math.Min(shown + 2, columns - 1))}\r");
        }
    }
}
