namespace VcvrpWorker.Web.Api;

/// <summary>The shipped examples, which an empty installation offers.</summary>
internal static class ExampleEndpoints
{
    public static void MapExamples(this IEndpointRouteBuilder api) => api.MapGet("/examples/{name}", (string name) =>
            typeof(ExampleEndpoints).Assembly.GetManifestResourceStream($"examples/{name}") is { } file
                ? Results.File(file, name.EndsWith(".csv", StringComparison.Ordinal) ? "text/csv" : "application/json", name)
                : Problems.NotFound($"There is no example '{name}'. Ask for iberia.json, orders.csv, site.json or week.json."))
        .ProducesProblem(StatusCodes.Status404NotFound).Produces(StatusCodes.Status200OK)
        .WithTags("Examples").WithName("getExample")
        .WithSummary("Gives iberia.json, the same as orders.csv and site.json, or week.json, which has trucks and three depots.");
}
