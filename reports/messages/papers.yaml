# The one-page result, and the letter of queries.
summary: {ja: 津波避難ビル 審査結果, en: "Tsunami evacuation building: result of the review"}
study_summary: {ja: 検討結果, en: Result of a study}
queries: {ja: 指摘事項書, en: Queries to the designer}
sent: {ja: 通知日, en: Sent on}
due: {ja: 回答期限, en: Reply by}
blank_date: {ja: "　　　　年　　月　　日", en: " "}
request:
  ja: 提出された図書を審査したところ、次の事項がありました。回答欄に記入し、訂正した図書や根拠となる資料を添えて返送してください。
  en: The review of your submission raised the matters below. Please write your reply beside each, and return this with the corrected documents or the evidence.
binding: {ja: 回答を要する事項, en: Matters that need a reply}
advisory: {ja: 推奨事項（判定には影響しません）, en: "Recommendations (they do not affect the verdict)"}
query: {ja: 指摘の内容と求める対応, en: "Matter, and what is needed"}
answered_on: {ja: 回答日, en: Replied on}
answered_by: {ja: 回答者, en: Replied by}
