using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Makes some columns of a linear program whole by branch and bound. It follows the nearer rounding down until an open branch is
/// clearly better, and is ever harder to turn aside, so that it soon ends at a good solution. It proves nothing.
/// </summary>
/// <param name="program">Whose columns to limit.</param>
/// <param name="tiers">The columns to make whole, those that decide most first.</param>
internal sealed class Plunging(LinearProgram program, int[][] tiers)
{
    private const int MostNodes = 500;

    /// <summary>Of the time: after that each node makes it twice as hard to turn aside, since any solution is better than none.</summary>
    private const double UnhurriedShare = 0.3;

    private Branch[] applied = [];

    /// <param name="solve">Solves the program, and says whether it has a solution.</param>
    /// <param name="patience">By how much an open branch must be better, at the tenth node.</param>
    /// <param name="deadline">Of the work that it is part of.</param>
    /// <returns>Whether the program's last solution is whole. Its columns stay limited until the next <see cref="Release"/>.</returns>
    public bool Run(Func<bool> solve, double patience, Deadline deadline)
    {
        double Value(Branch[] path)
        {
            Apply(path);
            return solve() ? program.Bound : double.PositiveInfinity;
        }

        var (open, unhurried) = (new PriorityQueue<Branch[], double>(), deadline.Share(UnhurriedShare));
        var (path, value) = (Array.Empty<Branch>(), Value([]));
        for (var nodes = 1; nodes <= MostNodes; nodes++)
        {
            patience *= unhurried.HasPassed ? 2 : 1;
            if (open.TryPeek(out _, out var promise) && value > promise + patience * Math.Pow(nodes / 10.0, 2))
            {
                path = open.DequeueEnqueue(path, value);
                value = Value(path);
            }
            else if (double.IsInfinity(value))
            {
                return false;
            }
            else if (MostFractional() is { } column)
            {
                var ((nearer, farther), before) = (Split(path, column), value);
                (path, value) = (nearer, Value(nearer));

                // The other way is solved only if this one loses much, since it can be no better than where they part.
                var otherValue = value > before + patience / 4 ? Value(farther) : before;
                if (applied == farther && otherValue < value)
                {
                    (path, value, farther, otherValue) = (farther, otherValue, nearer, value);
                }

                open.Enqueue(farther, otherValue);
                value = applied == path ? value : Value(path);
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    public void Release() => Apply([]);

    private (Branch[] Nearer, Branch[] Farther) Split(Branch[] path, int column)
    {
        var count = program.Values[column];
        var limits = Array.FindLast(path, branch => branch.Column == column) ?? new Branch(column, 0, double.PositiveInfinity);
        Branch[] down = [.. path, limits with { Most = Math.Floor(count) }], up = [.. path, limits with { Least = Math.Ceiling(count) }];
        return count % 1 < 0.5 ? (down, up) : (up, down);
    }

    private int? MostFractional()
    {
        double Fraction(int column) => Math.Abs(program.Values[column] - Math.Round(program.Values[column]));
        return Array.Find(tiers, tier => Array.Exists(tier, column => Fraction(column) > 1e-4))?.MaxBy(Fraction);
    }

    private void Apply(Branch[] path)
    {
        Array.ForEach(applied, branch => program.LimitColumn(branch.Column, 0, double.PositiveInfinity));
        Array.ForEach(applied = path, branch => program.LimitColumn(branch.Column, branch.Least, branch.Most));
    }

    private sealed record Branch(int Column, double Least, double Most);
}
