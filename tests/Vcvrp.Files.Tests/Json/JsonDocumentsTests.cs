using System.Text;
using System.Text.Json;
using Vcvrp.Solver;

namespace Vcvrp.Files.Tests;

public sealed class JsonDocumentsTests
{
    private const string Clean =
        """{"batchId":"17","siteId":"s","orders":[{"orderId":"1","destination":"A","itemType":"Van","quantity":3}]}""";

    [Theory]
    [InlineData("paper.json")]
    [InlineData("iberia.json")]
    [InlineData("week.json")]
    public void Read_Example_EqualsTheSerializer(string name)
    {
        var bytes = SampleFiles.Example(name).Content;
        var result = JsonDocuments.Read<PlanRequest>(bytes);
        Assert.Equal(
            SampleFiles.Json(JsonSerializer.Deserialize(bytes.Span, ContractJson.Default.PlanRequest)!),
            SampleFiles.Json(result.Accepted()));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("\"batchId\":\"17\"", "\"batch_id\":17")]
    [InlineData("itemType", "ItemType")]
    [InlineData("itemType", "ITEM-TYPE")]
    [InlineData(":3", ":\"3\"")]
    [InlineData(":3", ":3.0")]
    [InlineData(":3", ":3, \"priority\": null, /* NaN \" */ // note\n")]
    public void Read_LooseSpelling_GivesTheCleanDocument(string clean, string loose) =>
        Assert.Equal(Clean, SampleFiles.Json(Read(Clean.Replace(clean, loose, StringComparison.Ordinal)).Accepted()));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Read_AnyUnicode_GivesTheCleanDocument(string encoding, bool marked)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes((marked ? "\uFEFF" : "") + Clean);
        Assert.Equal(Clean, SampleFiles.Json(JsonDocuments.Read<PlanRequest>(bytes).Accepted()));
    }

    [Theory]
    [InlineData("null", "quantity", "required", "null")]
    [InlineData("\"many\"", "quantity", "wrong-type", "\"many\"")]
    [InlineData("2.5", "quantity", "wrong-type", "2.5")]
    [InlineData("[3]", "quantity", "wrong-type", "an array")]
    [InlineData("NaN", "quantity", "not-finite", "NaN")]
    [InlineData("1e999", "quantity", "not-finite", "1e999")]
    [InlineData("3000000000", "quantity", "out-of-range", "3000000000")]
    [InlineData("3,\"Quantity\":4", "quantity", "duplicate", "4")]
    [InlineData("3,\"dueBy\":\"2030-01-07T10:00:00\"", "dueBy", "no-offset", "2030-01-07T10:00:00")]
    [InlineData("1,\"unitIds\":[null]", "unitIds[0]", "wrong-type", "null")]
    [InlineData("1,\"unitIds\":[\"\\ud800\"]", "unitIds[0]", "wrong-type", "Unicode")]
    public void Read_BadValue_IsNamedOnceByPath(string quantity, string field, string code, string words) =>
        Read(Clean.Replace(":3", ":" + quantity, StringComparison.Ordinal)).Refused($"$.orders[0].{field}", code, words);

    [Fact]
    public void Read_FaultsOfTypeAndOfSense_ListsBoth()
    {
        var result = Read("""
            {"siteId":"s", "options":{"algorithm":"best"}, "orders":[{"orderId":"1","destination":"A","itemType":"V","quantity":-2}, 7]}
            """);
        Assert.Equal(
            ["$.options.algorithm", "$.orders[1]", "$.batchId", "$.orders[0].quantity"], result.Errors.Select(error => error.Path));
        Assert.False(result.Unreadable);
    }

    [Theory]
    [InlineData("")]
    [InlineData("[1]")]
    [InlineData("null")]
    [InlineData("{\"batchId\":")]
    [InlineData("{} {}")]
    [InlineData("<order/>")]
    public void Read_NoObject_IsUnreadable(string text)
    {
        Assert.True(Read(text).Unreadable);
        Assert.Null(JsonDocuments.Parse(Encoding.UTF8.GetBytes(text), out var error));
        Assert.Equal("unreadable", error!.Code);
    }

    [Fact]
    public void Read_UnknownFieldInEveryLine_WarnsOnceWithTheNearestName()
    {
        var line = """{"orderId":"1","destination":"A","itemType":"V","quantity":1,"priorty":2}""";
        var warning = Assert.Single(Read($$"""{"batchId":"b","orders":[{{line}},{{line}},{{line}}]}""").Warnings);
        Assert.Equal("$.orders[0].priorty is not a known field and was ignored, here and in 2 more. Did you mean \"priority\"?", warning);
    }

    [Fact]
    public void Read_Matrix_KeepsNullAndHugeCells() =>
        Assert.Equal([0, null, 1e300, 2.5],
            JsonDocuments.Read<TravelMatrix>("""{"distances":[[0,null,1e300,"2.5"]]}"""u8.ToArray()).Accepted().Distances[0]);

    [Fact]
    public void Read_PastALimit_IsRefused()
    {
        JsonDocuments.Read<PlanRequest>(new byte[RequestLimits.MaxBytes + 1]).Refused("$", "limit-exceeded", "bytes");
        Read("{\"x\":" + new string('[', 100_000)).Refused("$", "limit-exceeded", "levels deep");
        Read("{\"site\":{\"matrix\":{\"distances\":[[" + string.Concat(Enumerable.Repeat("0,", 6000)))
            .Refused("$.site.matrix.distances[0]", "limit-exceeded", "5,000");
        var errors = Read("{\"orders\":[" + string.Concat(Enumerable.Repeat("{},", 100_000))).Errors;
        Assert.Equal((RequestLimits.MaxErrors + 1, "too-many-errors"), (errors.Count, errors[^1].Code));
    }

    [Fact]
    public void Read_DamagedBytes_GivesAValueOrErrorsAndNeverThrows()
    {
        var (random, paper) = (new Random(1), SampleFiles.Example("paper.json").Content);
        for (var round = 0; round < 2000; round++)
        {
            var bytes = paper.ToArray();
            bytes[random.Next(bytes.Length)] = round % 2 == 0 ? (byte)random.Next(256) : "{}[]\",:-0e"u8[random.Next(10)];
            var result = JsonDocuments.Read<PlanRequest>(bytes);
            Assert.Equal(result.Succeeded, result.Errors.Count == 0);
        }
    }

    private static ReadResult<PlanRequest> Read(string json) => JsonDocuments.Read<PlanRequest>(Encoding.UTF8.GetBytes(json));
}
