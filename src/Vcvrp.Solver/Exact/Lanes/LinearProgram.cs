using System.Globalization;
using Google.OrTools.LinearSolver;
using Vcvrp.Solver.Runtime;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>A linear or mixed-integer program to minimise, by numbered rows and columns. The only file that knows OR-Tools.</summary>
internal sealed class LinearProgram : IDisposable
{
    // Ctrl-C is the caller's. Presolve would substitute away the totals that are there to branch on, and cuts cost more than they save.
    private const string ScipSettings = """
        misc/catchctrlc = FALSE
        presolving/donotaggr = TRUE
        presolving/donotmultaggr = TRUE
        presolving/maxrestarts = 0
        separating/maxrounds = 0
        separating/maxroundsroot = 5
        """;

    // Glop keeps its basis between solves only without presolve and scaling.
    private const string GlopSettings = "use_preprocessing: false use_scaling: false allow_simplex_algorithm_change: true";

    private readonly NativeSolver solver;
    private readonly Objective objective;
    private readonly List<Constraint> rows = [];
    private readonly List<Variable> columns = [];
    private readonly bool isInteger;

    public LinearProgram(bool isInteger)
    {
        this.isInteger = isInteger;
        solver = NativeSolver.CreateSolver(isInteger ? "SCIP" : "GLOP");
        objective = solver.Objective();
        objective.SetMinimization();
    }

    /// <summary>Each column's value in the last solution.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>Each row's dual price in the last solution of a linear program.</summary>
    public double[] Duals { get; private set; } = [];

    /// <summary>No solution is lower; infinite if there is none.</summary>
    public double Bound { get; private set; }

    public int AddRow(double least, double most)
    {
        rows.Add(solver.MakeConstraint(least, most));
        return rows.Count - 1;
    }

    public int AddColumn(double cost, bool isWhole, IEnumerable<(int Row, double Coefficient)> entries)
    {
        var column = solver.MakeVar(0, double.PositiveInfinity, isWhole && isInteger, "");
        objective.SetCoefficient(column, cost);
        foreach (var entry in entries.GroupBy(entry => entry.Row, entry => entry.Coefficient))
        {
            rows[entry.Key].SetCoefficient(column, entry.Sum());
        }

        columns.Add(column);
        return columns.Count - 1;
    }

    /// <summary>In the last solution of a linear program, which must not have been changed since.</summary>
    public double ReducedCost(int column) => columns[column].ReducedCost();

    public void SetCost(int column, double cost) => objective.SetCoefficient(columns[column], cost);

    public void LimitRow(int row, double least, double most) => rows[row].SetBounds(least, most);

    public void LimitColumn(int column, double least, double most) => columns[column].SetBounds(least, most);

    /// <param name="deadline">Also interrupts the native solver.</param>
    /// <param name="nodes">For an integer program, how many branches to try.</param>
    /// <returns>Whether there is a solution to read.</returns>
    public bool Solve(Deadline deadline, long nodes = 0)
    {
        Bound = double.NegativeInfinity;
        if (deadline.Remaining.TotalMilliseconds < 5)
        {
            return false;
        }

        solver.SetSolverSpecificParametersAsString(
            isInteger ? string.Create(CultureInfo.InvariantCulture, $"{ScipSettings}\nlimits/totalnodes = {nodes}") : GlopSettings);
        solver.SetTimeLimit((long)deadline.Remaining.TotalMilliseconds);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, isInteger ? 1 : 0);
        using var interruption = deadline.Cancellation.Register(() => solver.InterruptSolve());
        var status = solver.Solve(parameters);
        if (status != NativeSolver.ResultStatus.OPTIMAL && !(isInteger && status == NativeSolver.ResultStatus.FEASIBLE))
        {
            Bound = status == NativeSolver.ResultStatus.INFEASIBLE ? double.PositiveInfinity : Bound;
            return false;
        }

        Bound = isInteger ? objective.BestBound() : objective.Value();
        Values = [.. columns.Select(column => column.SolutionValue())];
        Duals = isInteger ? [] : [.. rows.Select(row => row.DualValue())];
        return true;
    }

    public void Dispose() => solver.Dispose();
}
