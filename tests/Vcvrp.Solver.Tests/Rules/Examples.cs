using System.Text.Json;
using Vcvrp.Contracts;

namespace Vcvrp.Solver.Tests.Rules;

internal static class Examples
{
    public static PlanRequest Paper => Read("paper.json");

    public static PlanRequest Iberia => Read("iberia.json");

    private static PlanRequest Read(string name) => JsonSerializer.Deserialize(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "examples", name)), ContractJson.Default.PlanRequest)!;
}
