using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using VcvrpWorker.Web.Access;

namespace VcvrpWorker.Web.Api;

/// <summary>What the OpenAPI document cannot learn from the endpoints.</summary>
internal static class ApiDescription
{
    public static void Configure(OpenApiOptions options) =>
        options.AddOperationTransformer(DescribeWaitAsync).AddDocumentTransformer(DescribeApiAsync);

    private static Task DescribeWaitAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken _)
    {
        if (context.Description.SupportedResponseTypes.Any(response => response.Type == typeof(Acknowledgement)))
        {
            (operation.Parameters ??= []).Add(new OpenApiParameter
            {
                Name = WaitFilter.Parameter,
                In = ParameterLocation.Query,
                Description = "Seconds to wait for a plan that reflects the write, if it concerns a wave. 200 then has the plan, "
                    + "202 says that the time is up, 410 that the wave was deleted and 424 that it could not be planned.",
                Schema = new OpenApiSchema { Type = JsonSchemaType.Number, Minimum = "0", Maximum = $"{WaitFilter.MostSeconds}" },
            });
        }

        return Task.CompletedTask;
    }

    private static Task DescribeApiAsync(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken _)
    {
        document.Info.Title = "vcvrp";
        document.Info.Description = "Submit orders and sites, read waves and plans, replan, amend and dispatch.";
        document.Components ??= new();
        document.Components.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
        {
            ["bearer"] = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" },
            ["header"] =
                new OpenApiSecurityScheme { Type = SecuritySchemeType.ApiKey, In = ParameterLocation.Header, Name = ApiKey.Header },
        };
        document.Security =
        [
            .. document.Components.SecuritySchemes.Keys.Select(name => new OpenApiSecurityRequirement { [new(name, document)] = [] }),
        ];
        return Task.CompletedTask;
    }
}
