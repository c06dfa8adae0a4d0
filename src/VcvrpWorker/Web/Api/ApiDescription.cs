using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using VcvrpWorker.Web.Access;

namespace VcvrpWorker.Web.Api;

/// <summary>What the OpenAPI document cannot learn from the endpoints.</summary>
internal static class ApiDescription
{
    public static void Configure(OpenApiOptions options) => options.AddDocumentTransformer((document, _, _) =>
    {
        document.Info.Title = "vcvrp";
        document.Info.Description = "Submit orders and sites, read waves and plans, replan and dispatch.";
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
    });
}
