using System.Text.Json;
using System.Text.Json.Serialization;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;

namespace VcvrpWorker.Web.Api;

/// <summary>The answer to a write, which is durable by the time it is given.</summary>
/// <param name="Outcome">Accepted, repeated or ignored.</param>
/// <param name="Detail">The outcome as a sentence.</param>
/// <param name="WaveId">The wave that it concerns.</param>
/// <param name="Version">The lowest version of the wave's plan that can reflect it.</param>
/// <param name="Warnings">What was ignored, and what else the sender should look at.</param>
/// <param name="LeavesWave">Set where a revision takes its batch out of another wave.</param>
internal sealed record Acknowledgement(
    Outcome Outcome, string Detail, string? WaveId, int? Version, IReadOnlyList<string> Warnings, UnitsLeaving? LeavesWave)
{
    /// <summary>Set for an amendment.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public AmendmentEffect? Effect { get; init; }

    /// <summary>Set where the sender has waited for a plan that reflects the write.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [JsonConverter(typeof(AsPublished))]
    public DispatchPlanReady? Plan { get; init; }

    /// <summary>The version does reflect the write, even if its solve was under way.</summary>
    [JsonIgnore]
    public bool VersionIsCertain { get; init; }

    /// <summary>Unlike the rest of the API, the contract leaves out what is unset.</summary>
    private sealed class AsPublished : JsonConverter<DispatchPlanReady>
    {
        public override DispatchPlanReady? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize(ref reader, ContractJson.Default.DispatchPlanReady);

        public override void Write(Utf8JsonWriter writer, DispatchPlanReady value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, ContractJson.Default.DispatchPlanReady);
    }
}
