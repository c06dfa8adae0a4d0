using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Storage;

/// <summary>Documents are stored in the contract's own JSON. Equal content gives equal bytes, however the sender spelled it.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Own = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, TypeInfo<T>());

    public static byte[] Bytes<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, TypeInfo<T>());

    public static T Read<T>(string json) => JsonSerializer.Deserialize(json, TypeInfo<T>())!;

    public static string Hash<T>(T value) => Convert.ToHexStringLower(SHA256.HashData(Bytes(value)));

    /// <summary>For the store's own records, which are no part of the contract.</summary>
    public static string WriteOwn<T>(T value) => JsonSerializer.Serialize(value, Own);

    public static T ReadOwn<T>(string json) => JsonSerializer.Deserialize<T>(json, Own)!;

    /// <summary>For one that has been outside the store.</summary>
    public static T? TryReadOwn<T>(string json) where T : class
    {
        try
        {
            return ReadOwn<T>(json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static JsonTypeInfo<T> TypeInfo<T>() => (JsonTypeInfo<T>)ContractJson.Default.GetTypeInfo(typeof(T))!;
}
