using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using RabbitMQ.Client;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Hosting;

public sealed class TelemetryTests
{
    private const string Trace = "0af7651916cd43dd8448eb211c80319c";
    private const string SendersSpan = "b7ad6b7169203331";

    private static BasicProperties Traced => new()
    {
        CorrelationId = "theirs",
        Headers = new Dictionary<string, object?> { ["traceparent"] = $"00-{Trace}-{SendersSpan}-01" },
    };

    [Fact]
    public async Task Spans_FromBatchToEvent_FormOneChainUnderTheSenders()
    {
        var spans = new ConcurrentDictionary<string, Activity>();
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Vcvrp",
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStarted = span => spans[span.SpanId.ToString()] = span,
        };
        ActivitySource.AddActivityListener(listener);
        await using var stack = await Stack.CreateAsync();
        await stack.StartHostedAsync();

        await stack.Client.PublishAsync(AmqpClient.Batches, Batch("a", "V1").Json(), Traced);
        var context = ActivityContext.Parse((await stack.Client.NextAsync(AmqpClient.Plans)).Header("traceparent")!, null);

        var chain = new List<Activity>();
        for (var id = context.SpanId.ToString(); id != SendersSpan; id = spans[id].ParentSpanId.ToString())
        {
            chain.Insert(0, spans[id]);
        }

        Assert.Equal(Trace, context.TraceId.ToString());
        Assert.Equal(["receive OrderBatchReceived", "plan wave", "publish DispatchPlanReady"], chain.Select(span => span.DisplayName));
        Assert.All(chain, span => Assert.Equal("theirs", span.GetTagItem("messaging.message.conversation_id")));
    }

    [Fact]
    public async Task Metrics_OfARefusedPlanAndAnUnboundRejection_ShowItsFiguresAndTheOutboxAgeing()
    {
        var values = new ConcurrentDictionary<string, double>();
        using var listener = new MeterListener { InstrumentPublished = (instrument, self) => self.EnableMeasurementEvents(instrument) };
        listener.SetMeasurementEventCallback<double>((instrument, value, _, _) => values[instrument.Name] = value);
        listener.SetMeasurementEventCallback<long>((instrument, value, _, _) => values[instrument.Name] = value);
        listener.SetMeasurementEventCallback<int>((instrument, value, _, _) => values[instrument.Name] = value);
        listener.Start();
        await using var stack = await Stack.CreateAsync(subscribe: false);
        await stack.StartHostedAsync();
        await stack.Client.BindFullQueueAsync(AmqpClient.Plans);

        await stack.Client.PublishAsync(Batch("bad") with { Revision = 0 });
        await stack.Client.PublishAsync(Batch("a", "V1", "V2", "V3") with { Site = Site(trucks: 1), Options = null });
        await Eventually.HoldsAsync(() =>
        {
            listener.RecordObservableInstruments();
            return values.GetValueOrDefault("vcvrp.outbox.age") > 0 && values.ContainsKey("vcvrp.plan.gap")
                && (values["vcvrp.outbox.size"], values["vcvrp.outbox.unbound"]) == (1, 1);
        });

        Assert.Equal(1, values["vcvrp.plan.unassigned_units"]);
        Assert.True(values["vcvrp.plan.latency"] > 0);
    }

    [Fact]
    public async Task Worker_WithAnOtlpEndpoint_ExportsTracesMetricsAndLogs()
    {
        var exported = new ConcurrentDictionary<string, string>();
        await using var collector = await StartCollectorAsync(exported);
        await using var stack = await Stack.CreateAsync();
        ExportTo(collector, stack);
        var worker = stack.StartProcess();
        await worker.ReadyAsync();

        await stack.Client.PublishAsync(AmqpClient.Batches, Batch("a", "V1").Json(), Traced);
        await stack.Client.NextPlanAsync();
        await worker.TerminateAsync();

        Assert.Contains(OnTheWire(Trace), exported["traces"], StringComparison.Ordinal);
        Assert.Contains("vcvrp.plan.latency", exported["metrics"], StringComparison.Ordinal);
        Assert.Contains("Saved version", exported["logs"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/api/batches", null)]
    [InlineData("/api/batches", "not a trace context")]
    [InlineData("/api/batches", $"00-{Trace}-{SendersSpan}-01")]
    [InlineData("/api/uploads/orders", null)]
    [InlineData("/api/uploads/orders", $"00-{Trace}-{SendersSpan}-01")]
    public async Task Spans_OfABatchSentOverHttp_AreExportedAsOneWholeChain(string route, string? traceParent)
    {
        // This listener samples nothing, so it sees only what the worker's own sampler keeps.
        var spans = new ConcurrentDictionary<ActivitySpanId, Activity>();
        using var listener = new ActivityListener { ShouldListenTo = _ => true, ActivityStopped = span => spans[span.SpanId] = span };
        ActivitySource.AddActivityListener(listener);
        var exported = new ConcurrentDictionary<string, string>();
        await using var collector = await StartCollectorAsync(exported);
        await using var stack = await Stack.CreateAsync();
        ExportTo(collector, stack);
        var worker = await stack.StartHostedAsync();

        var body = new ByteArrayContent(Batch("a", "V1").Json()) { Headers = { ContentType = new("application/json") } };
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(worker.Health.Address, route));
        request.Content = route == "/api/batches" ? body : new MultipartFormDataContent { { body, "orders", "a.json" } };
        request.Headers.TryAddWithoutValidation("traceparent", traceParent is null ? [] : [traceParent]);
        (await HealthProbe.Http.SendAsync(request)).EnsureSuccessStatusCode();
        var last = ActivityContext.Parse((await stack.Client.NextAsync(AmqpClient.Plans)).Header("traceparent")!, null);
        await worker.DisposeAsync();

        var chain = new List<Activity>();
        for (var id = last.SpanId; spans.TryGetValue(id, out var span); id = span.ParentSpanId)
        {
            chain.Insert(0, span);
        }

        var isTraced = traceParent?.Contains(Trace, StringComparison.Ordinal) == true;
        Assert.Equal(
            [$"POST {route}", "receive OrderBatchReceived", "plan wave", "publish DispatchPlanReady"],
            chain.Select(span => span.DisplayName));
        Assert.Equal(isTraced ? SendersSpan : default(ActivitySpanId).ToString(), chain[0].ParentSpanId.ToString());
        Assert.Equal(isTraced, last.TraceId.ToString() == Trace);
        Assert.All(chain, span => Assert.Contains(OnTheWire(span.SpanId.ToString()), exported["traces"], StringComparison.Ordinal));
    }

    private static string OnTheWire(string id) => Encoding.Latin1.GetString(Convert.FromHexString(id));

    private static void ExportTo(WebApplication collector, Stack stack) =>
        (stack.Settings["OTEL_EXPORTER_OTLP_ENDPOINT"], stack.Settings["OTEL_EXPORTER_OTLP_PROTOCOL"]) =
            (collector.Urls.Single(), "http/protobuf");

    private static async Task<WebApplication> StartCollectorAsync(ConcurrentDictionary<string, string> exported)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        var collector = builder.Build();
        collector.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
        {
            var body = await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync();
            exported.AddOrUpdate(signal, body, (_, earlier) => earlier + body);
        });
        await collector.StartAsync();
        return collector;
    }
}
