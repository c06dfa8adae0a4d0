using Vcvrp.Files;

namespace VcvrpWorker.Web.Api;

/// <summary>The shipped examples, which an empty installation offers, and the templates of <c>vcvrp init</c>.</summary>
internal static class ExampleEndpoints
{
    public static void MapExamples(this IEndpointRouteBuilder api)
    {
        api.MapGet("/examples/{name}", Example)
            .ProducesProblem(StatusCodes.Status404NotFound).Produces(StatusCodes.Status200OK)
            .WithTags("Examples").WithName("getExample")
            .WithSummary("Gives iberia.json, the same as orders.csv and site.json, or week.json, which has trucks and three depots.");
        api.MapGet("/templates/{name}", Template)
            .ProducesProblem(StatusCodes.Status404NotFound).Produces(StatusCodes.Status200OK)
            .WithTags("Examples").WithName("getTemplate")
            .WithSummary("Gives orders.xlsx, site.xlsx, orders.csv or site.json, with sample rows to replace by your own.");
    }

    private static IResult Example(string name) =>
        typeof(ExampleEndpoints).Assembly.GetManifestResourceStream($"examples/{name}") is { } file
            ? Results.File(file, ContentTypeOf(name), name)
            : Problems.NotFound($"There is no example '{name}'. Ask for iberia.json, orders.csv, site.json or week.json.");

    private static IResult Template(string name)
    {
        var templates = Templates.Files(Templates.DefaultCarriers, asText: Path.GetExtension(name) != ".xlsx");
        if (Array.Find(templates, template => template.Name == name).Write is not { } write)
        {
            return Problems.NotFound($"There is no template '{name}'. Ask for orders.xlsx, site.xlsx, orders.csv or site.json.");
        }

        using var content = new MemoryStream();
        write(content);
        return Results.File(content.ToArray(), ContentTypeOf(name), name);
    }

    private static string ContentTypeOf(string name) => Path.GetExtension(name) switch
    {
        ".csv" => "text/csv",
        ".xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "application/json",
    };
}
