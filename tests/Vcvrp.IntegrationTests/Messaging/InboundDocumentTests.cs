using System.Text;
using VcvrpWorker.Messaging;
using VcvrpWorker.Messaging.Inbound;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class InboundDocumentTests
{
    [Theory]
    [InlineData("""{"message": {"batchId": "a"}, "correlationId": "theirs"}""", "theirs")]
    [InlineData("""/* */ {"Correlation_Id": 17, "MESSAGE": /* */ {"batchId": "a"}, "message": {},} """, "17")]
    [InlineData("""{"\ud800": 1, "correlationId": "\ud800", "headers": [], "message": {"batchId": "a"}}""", "the broker's")]
    public void Of_Envelope_GivesItsMessageAndCorrelationId(string body, string correlationId) =>
        Assert.Equal(("""{"batchId": "a"}""", correlationId), Open(body));

    [Theory]
    [InlineData("""{"batchId": "a", "message": {}, "correlationId": "theirs"}""")]
    [InlineData("""{"message": {}, "correlationId": "theirs", "wave_id": null}""")]
    [InlineData("""{"message": "hello", "correlationId": "theirs"}""")]
    [InlineData("""{"message": {"batchId": "a"}, "correlationId": "theirs" """)]
    [InlineData("""{"message": {"batchId": "a"}} {}""")]
    [InlineData("""[{"message": {}}]""")]
    [InlineData("")]
    public void Of_PlainOrBrokenMessage_LeavesItWhole(string body) => Assert.Equal((body, "the broker's"), Open(body));

    private static (string, string?) Open(string body)
    {
        var inbound = InboundDocument.Of(new BusMessage(Encoding.UTF8.GetBytes(body)) { CorrelationId = "the broker's" });
        return (Encoding.UTF8.GetString(inbound.Content.Span), inbound.Origin.CorrelationId);
    }
}
