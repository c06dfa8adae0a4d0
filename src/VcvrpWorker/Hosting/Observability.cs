using Microsoft.Extensions.Configuration.Memory;
using OpenTelemetry;
using OpenTelemetry.Resources;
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
}
