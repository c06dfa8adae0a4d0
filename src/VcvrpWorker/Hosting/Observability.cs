using System.Diagnostics;
using Microsoft.Extensions.Configuration.Memory;
using OpenTelemetry;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Telemetry;

namespace VcvrpWorker.Hosting;

internal static class Observability
{
    /// <summary>
    /// Logs are JSON lines unless a person is watching. Traces, metrics and logs are exported once an OTLP endpoint is set.
    /// </summary>
    public static void AddLogsAndTelemetry(this WebApplicationBuilder builder)
    {
        // First among the sources, so that any of the usual Logging__ settings overrides them.
        builder.Configuration.Sources.Insert(0, new MemoryConfigurationSource
        {
            InitialData = new Dictionary<string, string?>
            {
                ["Logging:LogLevel:Microsoft.AspNetCore"] = "Warning",
                ["Logging:LogLevel:MassTransit"] = "Warning",
                ["Logging:LogLevel:System.Net.Http"] = "Warning",
                ["Logging:Console:FormatterName"] = Console.IsOutputRedirected ? "json" : "simple",
                ["Logging:Console:FormatterOptions:SingleLine"] = "true",
                ["Logging:Console:FormatterOptions:ColorBehavior"] = "Disabled",
                ["Logging:Console:FormatterOptions:IncludeScopes"] = Console.IsOutputRedirected ? "true" : "false",
                ["Logging:Console:FormatterOptions:UseUtcTimestamp"] = "true",
                ["Logging:Console:FormatterOptions:TimestampFormat"] = Console.IsOutputRedirected ? "O" : "HH:mm:ss ",
            },
        });

        if (!string.IsNullOrWhiteSpace(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService(builder.Configuration["OTEL_SERVICE_NAME"] ?? "vcvrp"))
                .WithTracing(tracing => tracing.AddSource(DispatchTracing.Name))
                .WithMetrics(metrics => metrics.AddMeter(DispatchTracing.Name, "System.Runtime", "Microsoft.AspNetCore.Hosting"))
                .WithLogging()
                .UseOtlpExporter();
        }
    }

    /// <summary>Gives each write a span. Reads get none, since probes and open pages make them all day.</summary>
    public static void UseWriteTracing(this WebApplication app)
    {
        if (app.Services.GetService<TracerProvider>() is not null)
        {
            app.Use(next => context => HttpMethods.IsPost(context.Request.Method) ? TraceAsync(context, next) : next(context));
        }
    }

    private static async Task TraceAsync(HttpContext context, RequestDelegate next)
    {
        // The framework's own activity is never exported, and as a parent it would mark all below it as not sampled.
        Activity.Current = null;
        var route = (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText;
        var caller = new Origin(TraceParent: context.Request.Headers.TraceParent);
        using var span = DispatchTracing.Start($"POST {route}".TrimEnd(), ActivityKind.Server, caller)
            ?.SetTag("http.request.method", "POST").SetTag("http.route", route);
        try
        {
            await next(context);
            span?.SetTag("http.response.status_code", context.Response.StatusCode);
        }
        catch (Exception fault)
        {
            span?.SetStatus(ActivityStatusCode.Error).SetTag("error.type", fault.GetType().FullName);
            throw;
        }
    }
}
