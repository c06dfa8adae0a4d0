using System.Text.Json.Serialization;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Writes what <see cref="ContractJson"/> does, without building the metadata for reading that would slow every start.</summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Plan))]
[JsonSerializable(typeof(DispatchPlanReady))]
internal sealed partial class PlanJson : JsonSerializerContext;
