<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies src/adapter, which uses Elasticsearch's names, and puts in OpenSearch's. -->
<project default="rename">
  <target name="rename">
    <!-- Starting afresh leaves no copy of a deleted file, and none made by an older table. -->
    <delete dir="${renamed.source}"/>
    <copy todir="${renamed.source}" encoding="UTF-8">
      <fileset dir="${top}/src/adapter/main/java"/>
      <!-- Each row replaces plain text, and sees the result of the rows above it. -->
      <filterchain>
        <!-- Classes that lie in another package. A semicolon keeps a row from matching longer names. -->
        <replacestring from="org.elasticsearch.client.internal." to="${client.package}."/>
        <replacestring from="elasticsearch.action.ActionListener;" to="opensearch.core.action.ActionListener;"/>
        <replacestring from="elasticsearch.action.ActionResponse;" to="opensearch.core.action.ActionResponse;"/>
        <replacestring from="elasticsearch.common.ParsingException;" to="opensearch.core.common.ParsingException;"/>
        <replacestring from="elasticsearch.common.breaker." to="opensearch.core.common.breaker."/>
        <replacestring from="elasticsearch.common.bytes." to="opensearch.core.common.bytes."/>
        <replacestring from="elasticsearch.common.io.stream." to="opensearch.core.common.io.stream."/>
        <replacestring from="elasticsearch.core.TimeValue;" to="opensearch.common.unit.TimeValue;"/>
        <replacestring from="elasticsearch.index.Index;" to="opensearch.core.index.Index;"/>
        <replacestring from="elasticsearch.index.query.ZeroTerms" to="opensearch.index.search.MatchQuery.ZeroTerms"/>
        <replacestring from="elasticsearch.index.shard.ShardId;" to="opensearch.core.index.shard.ShardId;"/>
        <replacestring from="elasticsearch.injection.guice." to="opensearch.common.inject."/>
        <replacestring from="elasticsearch.rest.RestStatus;" to="opensearch.core.rest.RestStatus;"/>
        <replacestring from="elasticsearch.xcontent.ParseField;" to="opensearch.core.ParseField;"/>
        <replacestring from="elasticsearch.xcontent.json." to="opensearch.common.xcontent.json."/>
        <replacestring from="elasticsearch.xcontent.Text;" to="opensearch.core.common.text.Text;"/>
        <replacestring from="elasticsearch.xcontent." to="opensearch.core.xcontent."/>
        <replacestring from="org.elasticsearch." to="org.opensearch."/>

        <!-- Classes that have another name. -->
        <replacestring from="ElasticsearchException" to="OpenSearchException"/>
        <replacestring from="ElasticsearchStatusException" to="OpenSearchStatusException"/>
        <replacestring from="SearchExecutionContext" to="QueryShardContext"/>
        <replacestring from="ZeroTermsQueryOption" to="ZeroTermsQuery"/>

        <!-- Members that have another name. A receiver keeps a row from matching one of ours. -->
        <replacestring from="PARTIAL_SEARCH_RESULTS_SETTING" to="PARTIAL_SEARCH_RESULTS"/>
        <replacestring from="boostAndQueryNameToXContent(" to="printBoostAndQueryName("/>
        <replacestring from=".canContainData(" to=".isDataNode("/>
        <replacestring from=".dataDirs(" to=".dataFiles("/>
        <replacestring from="context.getFieldType(" to="context.fieldMapper("/>
        <replacestring from="getTextSearchInfo().searchAnalyzer(" to="getTextSearchInfo().getSearchAnalyzer("/>
        <replacestring from="getTextSearchInfo().searchQuoteAnalyzer(" to="getTextSearchInfo().getSearchQuoteAnalyzer("/>
        <replacestring from=".readCollectionAsList(" to=".readList("/>
        <replacestring from=".readGenericMap(" to=".readMap("/>
        <replacestring from=".writeGenericMap(" to=".writeMap("/>
      </filterchain>
    </copy>
  </target>
</project>
