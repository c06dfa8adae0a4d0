using System.Text.Json;

namespace Vcvrp.Testing;

/// <summary>The files of <c>examples/</c>, which the build copies beside every test project.</summary>
internal static class Examples
{
    public static PlanRequest Paper { get; } = Read("paper.json");

    public static PlanRequest Iberia { get; } = Read("iberia.json");

    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "examples", name);

    private static PlanRequest Read(string name) =>
        JsonSerializer.Deserialize(File.ReadAllBytes(PathOf(name)), ContractJson.Default.PlanRequest)!;
}
