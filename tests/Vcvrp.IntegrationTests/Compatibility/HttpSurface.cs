using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Files;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Compatibility;

internal static class HttpSurface
{
    public static async Task<List<string>> ReadAsync(HostedWorker worker)
    {
        var document = (await HealthProbe.Http.GetFromJsonAsync<JsonNode>(new Uri(worker.Health.Address, "/api/openapi.json")))!;
        return
        [
            .. UndescribedRoutes(worker),
            .. document["components"]!["securitySchemes"]!.AsObject()
                .Select(way => $"The key may be given as {way.Value!["name"] ?? way.Value["scheme"]}"),
            .. document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().SelectMany(
                method => Lines($"{method.Key.ToUpperInvariant()} {path.Key}", method.Value!, document))),
            .. await DownloadFormatsAsync(worker),
        ];
    }

    /// <summary>Those for people, probes and tools. What else the description leaves out is the page's own, and changes with it.</summary>
    private static IEnumerable<string> UndescribedRoutes(HostedWorker worker) =>
        worker.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods.Contains("GET") != false)
            .Select(endpoint => endpoint.RoutePattern.RawText!)
            .Where(route => route == "/api/openapi.json" || !route.StartsWith("/api", StringComparison.Ordinal))
            .Select(route => $"GET {route}");

    private static List<string> Lines(string route, JsonNode operation, JsonNode document)
    {
        var (inputs, outputs) = (new SchemaSurface(document, isInput: true), new SchemaSurface(document, isInput: false));
        List<string> lines = [route, $"{route} is named {operation["operationId"]}"];
        foreach (var parameter in operation["parameters"]?.AsArray() ?? [])
        {
            var name = $"{parameter!["in"]} {parameter["name"]}";
            lines.AddRange(inputs.Lines($"{route} {name}", parameter["schema"]!));
            lines.AddRange((bool?)parameter["required"] == true ? [Surface.Requirement(route, name)] : []);
        }

        lines.AddRange((bool?)operation["requestBody"]?["required"] == true ? [Surface.Requirement(route, "a body")] : []);
        foreach (var (type, body) in operation["requestBody"]?["content"]?.AsObject() ?? [])
        {
            lines.AddRange(inputs.Lines($"{route} takes {type} $", body!["schema"]!));
        }

        foreach (var (status, response) in operation["responses"]!.AsObject())
        {
            lines.Add($"{route} answers {status}");
            foreach (var (type, body) in response!["content"]?.AsObject() ?? [])
            {
                lines.Add($"{route} answers {status} as {type}");
                lines.AddRange(type == "application/json" ? outputs.Lines($"{route} answers {status} $", body!["schema"]!) : []);
            }
        }

        return lines;
    }

    /// <summary>The format is checked before the plan is looked for, so only a known one gets as far as 404.</summary>
    private static async Task<List<string>> DownloadFormatsAsync(HostedWorker worker)
    {
        var lines = new List<string>();
        foreach (var format in Enum.GetNames<PlanFormat>().Select(name => name.ToLowerInvariant()).Append("html"))
        {
            using var answer = await HealthProbe.Http.GetAsync(
                new Uri(worker.Health.Address, $"/api/plans/{Guid.Empty}/download?format={format}"));
            if (answer.StatusCode == HttpStatusCode.NotFound)
            {
                lines.Add($"GET /api/plans/{{planId}}/download query format may be \"{format}\"");
            }
        }

        return lines;
    }
}
