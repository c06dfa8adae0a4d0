using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>What an algorithm ended with, and the published method's schedule if that is another.</summary>
internal sealed record Outcome(Algorithm Algorithm, Incumbent Incumbent, StopReason StopReason, Schedule? Baseline);
