namespace Vcvrp.Solver.Search.Recombination;

/// <summary>The numbers that tune recombination. Like the other <see cref="SolverParameters"/>, they never decide what is valid.</summary>
internal sealed record RecombinationParameters;
