using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using VcvrpWorker.Messaging;

namespace Vcvrp.IntegrationTests.Integrators;

/// <summary>Holds the documents for integrators to the code. Set VCVRP_UPDATE_SCHEMAS=1 to have the schemas written anew.</summary>
public sealed class SchemaTests
{
    private static readonly JsonSerializerOptions Strict = new(ContractJson.Default.Options)
    {
        NumberHandling = JsonNumberHandling.Strict,
        WriteIndented = true,
        NewLine = "\n",
    };

    [Fact]
    public void Schemas_OfEveryMessage_AreThoseOfItsRecord() => Assert.All(Topology.Exchanges, message =>
    {
        var type = typeof(Plan).Assembly.GetType($"{typeof(Plan).Namespace}.{message.Key}", throwOnError: true)!;
        var schema = Strict.GetJsonSchemaAsNode(type, new JsonSchemaExporterOptions { TreatNullObliviousAsNonNullable = true }).AsObject();
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", type.Name);
        var path = Path.Combine(TestEnvironment.InRepository("docs/schemas"), $"{message.Value}.json");
        if (Environment.GetEnvironmentVariable("VCVRP_UPDATE_SCHEMAS") == "1")
        {
            File.WriteAllText(path, schema.ToJsonString(Strict) + "\n");
        }

        Assert.Equal(schema.ToJsonString(Strict) + "\n", File.ReadAllText(path));
    });

    [Fact]
    public void AsyncApi_ChannelsAndOperations_AreTheWorkersExchangesAndDirections()
    {
        var document = JsonNode.Parse(File.ReadAllText(TestEnvironment.InRepository("docs/asyncapi.json")))!;

        Assert.Equal(Topology.Exchanges.Values.Order(), document["channels"]!.AsObject().Select(channel => channel.Key).Order());
        Assert.All(Topology.Exchanges, message =>
        {
            var channel = document["channels"]![message.Value]!;
            Assert.Equal(message.Value, (string?)channel["bindings"]!["amqp"]!["exchange"]!["name"]);
            Assert.Equal($"schemas/{message.Value}.json", (string?)channel["messages"]![message.Key.ToString()]!["payload"]!["$ref"]);
            Assert.Equal(
                Topology.QueueOf(message.Key) is null ? "send" : "receive", (string?)document["operations"]![message.Value]!["action"]);
        });
    }
}
