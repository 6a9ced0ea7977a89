<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>A bus that arrives earlier than this before a wished time does not meet the wish.</source>
      <translation>希望時刻よりこの時間を超えて早く着く便は、希望を満たしたとはみなしません。</translation>
    </message>
    <message>
      <source>A date such as 2027-04-01. Unset, today.</source>
      <translation>2027-04-01 のような日付です。未指定なら今日です。</translation>
    </message>
    <message>
      <source>A date such as 2028-03-31. Unset, the service runs for a year.</source>
      <translation>2028-03-31 のような日付です。未指定なら 1 年間運行します。</translation>
    </message>
    <message>
      <source>A name such as Asia/Tokyo. Unset, it is looked up from where the stops are.</source>
      <translation>Asia/Tokyo のような名前です。未指定なら停留所の位置から調べます。</translation>
    </message>
    <message>
      <source>A point layer of stops, with their names and, for GTFS-JP, their kana readings. A zone that has none stops at its node.</source>
      <translation>停留所名（GTFS-JP ではよみがなも）を持つポイントレイヤです。停留所のないゾーンではノードの位置に止まります。</translation>
    </message>
    <message>
      <source>A vehicle that stands for this long gives its driver a break. With 0, none is planned.</source>
      <translation>この時間以上の待機を休憩とみなします。0 なら休憩を設けません。</translation>
    </message>
    <message>
      <source>Add what Japan's standard requires: kana readings, a fare and the corporate number.</source>
      <translation>標準的なバス情報フォーマットで必須の、よみがな、運賃、法人番号を加えます。</translation>
    </message>
    <message>
      <source>Be at a zone by</source>
      <translation>到着希望時刻</translation>
    </message>
    <message>
      <source>Branches were left out: {count}.</source>
      <translation>枝線 {count} 本を除きました。</translation>
    </message>
    <message>
      <source>Break</source>
      <translation>休憩</translation>
    </message>
    <message>
      <source>Dates, comma-separated, on which no bus runs.</source>
      <translation>運休する日付をカンマ区切りで指定します。</translation>
    </message>
    <message>
      <source>Days of service</source>
      <translation>運行する曜日</translation>
    </message>
    <message>
      <source>Days without service</source>
      <translation>運休日</translation>
    </message>
    <message>
      <source>Driver's break</source>
      <translation>運転者の休憩時間</translation>
    </message>
    <message>
      <source>Each stop stands at its zone's node. Before you publish the feed, give a stop layer.</source>
      <translation>停留所は各ゾーンのノードの位置にあります。GTFS データを公開する前に、停留所レイヤを指定してください。</translation>
    </message>
    <message>
      <source>Empty (km)</source>
      <translation>回送 (km)</translation>
    </message>
    <message>
      <source>Empty (min)</source>
      <translation>回送 (分)</translation>
    </message>
    <message>
      <source>Empty running</source>
      <translation>回送</translation>
    </message>
    <message>
      <source>End of the service day</source>
      <translation>運行終了時刻</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>Every bus has arrived by this time. Write 25:00 for one o'clock at night.</source>
      <translation>すべての便がこの時刻までに到着します。深夜 1 時は 25:00 と書きます。</translation>
    </message>
    <message>
      <source>Every day</source>
      <translation>毎日</translation>
    </message>
    <message>
      <source>Every route gets this many before the rest are shared out by riders.</source>
      <translation>まず全系統にこの回数を割り当て、残りを利用者数に応じて配分します。</translation>
    </message>
    <message>
      <source>Fewest round trips a day</source>
      <translation>1 日の最少往復回数</translation>
    </message>
    <message>
      <source>First bus</source>
      <translation>始発</translation>
    </message>
    <message>
      <source>First day of service</source>
      <translation>運行開始日</translation>
    </message>
    <message>
      <source>Flat fare in yen</source>
      <translation>均一運賃（円）</translation>
    </message>
    <message>
      <source>Fleet</source>
      <translation>保有車両数</translation>
    </message>
    <message>
      <source>For GTFS-JP, the operator's 13-digit corporate number.</source>
      <translation>GTFS-JP では事業者の 13 桁の法人番号です。</translation>
    </message>
    <message>
      <source>For GTFS-JP, {option} is a corporate number of 13 digits, not {value}.</source>
      <translation>GTFS-JP では、{option} に 13 桁の法人番号を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>For the busiest route. Unset, as many as the fleet can run, up to one every 10 minutes.</source>
      <translation>利用者が最も多い系統の回数です。未指定なら、10 分間隔を上限に、車両で運行できるだけ運行します。</translation>
    </message>
    <message>
      <source>Frequencies</source>
      <translation>運行頻度</translation>
    </message>
    <message>
      <source>From stop</source>
      <translation>起点</translation>
    </message>
    <message>
      <source>GTFS feed</source>
      <translation>GTFS データ</translation>
    </message>
    <message>
      <source>GTFS-JP is for Japan, but this feed's time zone is {zone}.</source>
      <translation>GTFS-JP は日本向けの形式ですが、このデータのタイムゾーンは {zone} です。</translation>
    </message>
    <message>
      <source>Gaps between its parts were closed: {count}.</source>
      <translation>線の途切れ {count} か所をつなぎました。</translation>
    </message>
    <message>
      <source>Gives each route of a plan its trips and each vehicle its duty, and writes a GTFS feed.</source>
      <translation>計画の各系統に便を、各車両に仕業を割り当て、GTFS データを出力します。</translation>
    </message>
    <message>
      <source>How many vehicles exist; they may be fewer than the routes. Unset, as many as in the plan.</source>
      <translation>使える車両の台数です。路線数より少なくてもかまいません。未指定なら計画と同じ台数です。</translation>
    </message>
    <message>
      <source>In service (km)</source>
      <translation>実車 (km)</translation>
    </message>
    <message>
      <source>It also crosses {zones}, too far from the node to count as a stop.</source>
      <translation>{zones} も通りますが、ノードから遠いため停車とはみなしません。</translation>
    </message>
    <message>
      <source>It begins with https:// or http://. Unset, the feed has a marked placeholder.</source>
      <translation>https:// または http:// で始めます。未指定なら、仮の値とわかる URL が入ります。</translation>
    </message>
    <message>
      <source>It has no line.</source>
      <translation>ラインがありません。</translation>
    </message>
    <message>
      <source>It has no stop in {zones}, through which the web leads it.</source>
      <translation>{zones} には停留所がありませんが、ネットワーク上は経由します。</translation>
    </message>
    <message>
      <source>It has no trips with stops.</source>
      <translation>停留所に止まる便がありません。</translation>
    </message>
    <message>
      <source>It is read as going straight from {first} to {second}.</source>
      <translation>{first} から {second} へ直行するものとして読み込みました。</translation>
    </message>
    <message>
      <source>It lies outside the web.</source>
      <translation>ネットワークの外にあります。</translation>
    </message>
    <message>
      <source>It runs a loop through {zones}, which is opened.</source>
      <translation>{zones} を回る循環部分は、1 本の経路に開きました。</translation>
    </message>
    <message>
      <source>It stays within zone {zone}.</source>
      <translation>ゾーン {zone} の中だけを走っています。</translation>
    </message>
    <message>
      <source>It turns back at {zone}; the way back is not counted.</source>
      <translation>{zone} で折り返していますが、戻りの区間は数えません。</translation>
    </message>
    <message>
      <source>Last bus</source>
      <translation>最終</translation>
    </message>
    <message>
      <source>Last day of service</source>
      <translation>運行終了日</translation>
    </message>
    <message>
      <source>Layover</source>
      <translation>折り返し時間</translation>
    </message>
    <message>
      <source>List of trips</source>
      <translation>便の一覧</translation>
    </message>
    <message>
      <source>Longest wait after an early arrival</source>
      <translation>早着の許容時間</translation>
    </message>
    <message>
      <source>Longest work without a break</source>
      <translation>連続乗務時間の上限</translation>
    </message>
    <message>
      <source>Make timetables and GTFS</source>
      <translation>時刻表と GTFS を作成</translation>
    </message>
    <message>
      <source>Make timetables, vehicle duties and a GTFS feed for a plan.</source>
      <translation>計画から時刻表、仕業、GTFS データを作成します。</translation>
    </message>
    <message>
      <source>Monday to Friday</source>
      <translation>月曜～金曜</translation>
    </message>
    <message>
      <source>Monday to Saturday</source>
      <translation>月曜～土曜</translation>
    </message>
    <message>
      <source>Most round trips a day</source>
      <translation>1 日の最多往復回数</translation>
    </message>
    <message>
      <source>No GTFS feed can be written, because the web has no geographic coordinates. Build the web from map layers, or give latitudes and longitudes in nodes.csv.</source>
      <translation>ネットワークに地理座標がないため、GTFS データは出力できません。地図レイヤからネットワークを作成するか、nodes.csv に緯度と経度を記入してください。</translation>
    </message>
    <message>
      <source>No bus leaves before this time.</source>
      <translation>この時刻より前に発車する便はありません。</translation>
    </message>
    <message>
      <source>No links lead from {first} to {second}.</source>
      <translation>{first} から {second} へ通じるリンクがありません。</translation>
    </message>
    <message>
      <source>No point of {path} lies in a zone that a route serves. Check that it is a layer of this town's stops, and that its coordinate system is right.</source>
      <translation>{path} には、路線が通るゾーン内のポイントがありません。この地域の停留所レイヤであること、座標参照系が正しいことを確認してください。</translation>
    </message>
    <message>
      <source>No route in {path} joins two zones of the web. Check that it is of the same town, and that its coordinate system is right.</source>
      <translation>{path} には、ネットワークの 2 つのゾーンを結ぶ路線がありません。同じ地域のデータであること、座標参照系が正しいことを確認してください。</translation>
    </message>
    <message>
      <source>No service on {dates}.</source>
      <translation>{dates} は運休します。</translation>
    </message>
    <message>
      <source>No way was found to run every route out and back between {start} and {end} with a fleet of {fleet}. Raise {option} to {enough}, or lengthen the service day.</source>
      <translation>車両 {fleet} 台では、{start} から {end} までに全系統を 1 往復させるダイヤが見つかりませんでした。{option} を {enough} に増やすか、運行時間帯を広げてください。</translation>
    </message>
    <message>
      <source>No. {number}</source>
      <translation>第{number}便</translation>
    </message>
    <message>
      <source>Not matched, and left out: {routes}. {notes}</source>
      <translation>次の路線は対応付けできなかったため除きました: {routes}。{notes}</translation>
    </message>
    <message>
      <source>Only those reach {zones}.</source>
      <translation>{zones} を通るのは、その別経路の便だけです。</translation>
    </message>
    <message>
      <source>Operator's id</source>
      <translation>事業者 ID</translation>
    </message>
    <message>
      <source>Operator's name</source>
      <translation>事業者名</translation>
    </message>
    <message>
      <source>Operator's web address</source>
      <translation>事業者の URL</translation>
    </message>
    <message>
      <source>Placeholder Operator</source>
      <translation>仮の事業者名</translation>
    </message>
    <message>
      <source>Printable duties</source>
      <translation>印刷用の仕業表</translation>
    </message>
    <message>
      <source>Printable timetables</source>
      <translation>印刷用の時刻表</translation>
    </message>
    <message>
      <source>Provisional position: the zone's node</source>
      <translation>仮の位置（ゾーンのノード）</translation>
    </message>
    <message>
      <source>Riders</source>
      <translation>利用者数</translation>
    </message>
    <message>
      <source>Route {name} is drawn twice, or once for each way, and is read once.</source>
      <translation>路線 {name} は重複して、または往復別に描かれているため、1 路線として読み込みました。</translation>
    </message>
    <message>
      <source>Route {name} passes the same zones as {other}, and is read with it.</source>
      <translation>系統 {name} は {other} と同じゾーンを通るため、まとめて読み込みました。</translation>
    </message>
    <message>
      <source>Route {route} is read as {zones}. {notes}</source>
      <translation>路線 {route} を {zones} として読み込みました。{notes}</translation>
    </message>
    <message>
      <source>Route {route} takes {minutes} min one way, which is more than {option} allows.</source>
      <translation>系統 {route} は片道 {minutes} 分かかり、{option} を超えます。</translation>
    </message>
    <message>
      <source>Route {route} takes {minutes} min out and back, which is more than the service day. Lengthen the day.</source>
      <translation>系統 {route} は往復に {minutes} 分かかり、運行時間帯に収まりません。運行時間帯を広げてください。</translation>
    </message>
    <message>
      <source>Routes {numbers} of the plan are the same, and run as one.</source>
      <translation>計画の路線 {numbers} は同じ経路のため、1 つの系統として運行します。</translation>
    </message>
    <message>
      <source>Runs from and to the depot are not included.</source>
      <translation>出庫・入庫の回送は含みません。</translation>
    </message>
    <message>
      <source>Saturday and Sunday</source>
      <translation>土曜・日曜</translation>
    </message>
    <message>
      <source>Scheduling the trips</source>
      <translation>ダイヤを作成しています</translation>
    </message>
    <message>
      <source>Start of the service day</source>
      <translation>運行開始時刻</translation>
    </message>
    <message>
      <source>Starts at</source>
      <translation>開始</translation>
    </message>
    <message>
      <source>Stop positions are provisional.</source>
      <translation>停留所の位置は仮のものです。</translation>
    </message>
    <message>
      <source>Stops in use</source>
      <translation>使用する停留所</translation>
    </message>
    <message>
      <source>Summary of the timetable</source>
      <translation>ダイヤの概要</translation>
    </message>
    <message>
      <source>The days of the week on which the timetable runs.</source>
      <translation>この時刻表で運行する曜日です。</translation>
    </message>
    <message>
      <source>The fare is {fare:,} yen a ride.</source>
      <translation>運賃は 1 乗車 {fare:,} 円です。</translation>
    </message>
    <message>
      <source>The fare of one ride. Unset, GTFS-JP has a marked placeholder, and plain GTFS has no fare.</source>
      <translation>1 乗車の運賃です。未指定なら、GTFS-JP には仮の値が入り、通常の GTFS には運賃を出力しません。</translation>
    </message>
    <message>
      <source>The feed holds placeholders. Before you publish it, set {options}.</source>
      <translation>GTFS データには仮の値が入っています。公開する前に {options} を指定してください。</translation>
    </message>
    <message>
      <source>The feed's time zone is {zone}, from where the stops are.</source>
      <translation>停留所の位置から、GTFS のタイムゾーンを {zone} としました。</translation>
    </message>
    <message>
      <source>The fleet could not give {count} round trips to these routes: {routes}.</source>
      <translation>車両が足りず、次の系統は {count} 往復を確保できませんでした: {routes}。</translation>
    </message>
    <message>
      <source>The least time that a vehicle stands between two trips.</source>
      <translation>便と便の間に車両が待機する最短の時間です。</translation>
    </message>
    <message>
      <source>The name that passengers know. Unset, the feed has a marked placeholder.</source>
      <translation>利用者に案内する名称です。未指定なら、仮の値とわかる名称が入ります。</translation>
    </message>
    <message>
      <source>The routes and their numbers of trips rest on estimated demand.</source>
      <translation>路線と便数は推計需要に基づいています。</translation>
    </message>
    <message>
      <source>The service day cannot run from {start} to {end}. It ends after it starts, within 24 hours; write 25:00 for one o'clock at night.</source>
      <translation>運行時間帯を {start} から {end} とすることはできません。終了は開始より後、24 時間以内にしてください。深夜 1 時は 25:00 と書きます。</translation>
    </message>
    <message>
      <source>The stops lie at sea or in several time zones, and the feed says {zone}. If that is wrong, set {option}.</source>
      <translation>停留所が海上または複数のタイムゾーンにあるため、{zone} としました。違う場合は {option} を指定してください。</translation>
    </message>
    <message>
      <source>The vehicles run {service_min:,} min a day in service, and {empty_min:,} min empty.</source>
      <translation>1 日の走行時間は、実車 {service_min:,} 分、回送 {empty_min:,} 分です。</translation>
    </message>
    <message>
      <source>The web has no geographic coordinates, so the stops of {path} cannot be placed on it.</source>
      <translation>ネットワークに地理座標がないため、{path} の停留所を配置できません。</translation>
    </message>
    <message>
      <source>The web has no geographic coordinates, so the stops of {path} cannot be placed on it. Give the routes as a plan.json.</source>
      <translation>ネットワークに地理座標がないため、{path} の停留所を配置できません。路線は plan.json で指定してください。</translation>
    </message>
    <message>
      <source>The wish to be at {zone} by {time} cannot be met: no route stops there.</source>
      <translation>{zone} に {time} までに着くという希望は満たせません。そこに止まる系統がありません。</translation>
    </message>
    <message>
      <source>The wish to be at {zone} by {time} is met only in part: not by {routes}.</source>
      <translation>{zone} に {time} までに着くという希望は、一部だけ満たしています。{routes} では満たせません。</translation>
    </message>
    <message>
      <source>The wish to be at {zone} by {time} is not met: no trip of {routes} could be fitted in. Lengthen the service day, add a vehicle, or allow an earlier arrival.</source>
      <translation>{zone} に {time} までに着くという希望は満たせませんでした。{routes} のどの便も組み込めません。運行時間帯を広げるか、車両を増やすか、より早い到着を認めてください。</translation>
    </message>
    <message>
      <source>There is no day of service from {start} to {end}. Check the dates.</source>
      <translation>{start} から {end} までに運行日がありません。日付を確認してください。</translation>
    </message>
    <message>
      <source>These days without service are not between the first and the last day: {dates}.</source>
      <translation>次の運休日は運行期間の外にあります: {dates}。</translation>
    </message>
    <message>
      <source>These kana readings are guesses from a dictionary: {stops}. Correct them in stops.gpkg, and give that file as the stop layer.</source>
      <translation>次のよみがなは辞書による推定です: {stops}。stops.gpkg で修正し、そのファイルを停留所レイヤに指定してください。</translation>
    </message>
    <message>
      <source>These routes are not buses, and are left out: {routes}.</source>
      <translation>次の系統はバスではないため除きました: {routes}。</translation>
    </message>
    <message>
      <source>These routes run only once, which leaves no later bus home: {routes}. {option} gives them more.</source>
      <translation>次の系統は 1 往復だけのため、帰りに使える便がありません: {routes}。{option} で増やせます。</translation>
    </message>
    <message>
      <source>These stops are outside the web: {stops}.</source>
      <translation>次の停留所はネットワークの外にあります: {stops}。</translation>
    </message>
    <message>
      <source>These stops are over {metres} m from a route that calls there: {stops}.</source>
      <translation>次の停留所は、そこに止まる系統の経路から {metres} m より離れています: {stops}。</translation>
    </message>
    <message>
      <source>These zones are left out of it: {zones}.</source>
      <translation>次のゾーンは路線から除きました: {zones}。</translation>
    </message>
    <message>
      <source>These zones have no stop in the layer, and stop at their nodes: {zones}.</source>
      <translation>次のゾーンはレイヤに停留所がないため、ノードの位置に止まります: {zones}。</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>タイムゾーン</translation>
    </message>
    <message>
      <source>Times are departures, and arrivals at the last stop.</source>
      <translation>時刻は発車時刻です（終点は到着時刻）。</translation>
    </message>
    <message>
      <source>Times from 24:00 are after midnight.</source>
      <translation>24:00 以降は翌日の時刻です。</translation>
    </message>
    <message>
      <source>Timetables</source>
      <translation>時刻表</translation>
    </message>
    <message>
      <source>To stop</source>
      <translation>終点</translation>
    </message>
    <message>
      <source>To {stop}</source>
      <translation>{stop} 行き</translation>
    </message>
    <message>
      <source>Trips a day: {trips}. Vehicles used: {vehicles} of {fleet}.</source>
      <translation>1 日 {trips} 便を、車両 {fleet} 台のうち {vehicles} 台で運行します。</translation>
    </message>
    <message>
      <source>Trips are shared out in proportion to riders, at the same minutes past the hour where possible. A vehicle may work several routes, so the fleet may be smaller than the number of routes.</source>
      <translation>便数は利用者数に比例して配分し、できるだけ毎時同じ分に発車するパターンダイヤにします。1 台で複数の系統を受け持てるので、車両数は路線数より少なくてもかまいません。</translation>
    </message>
    <message>
      <source>Trips run</source>
      <translation>便数</translation>
    </message>
    <message>
      <source>Trips, layovers and empty running all count as work.</source>
      <translation>実車、折り返しの待機、回送のすべてを乗務時間に数えます。</translation>
    </message>
    <message>
      <source>Until you give a stop layer, each stop stands at its zone's node. Until you give the operator's details, the feed holds marked placeholders.</source>
      <translation>停留所レイヤを指定しない場合、停留所は各ゾーンのノードの位置になります。事業者の情報を指定しない場合、GTFS データには仮の値が入ります。</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>車両</translation>
    </message>
    <message>
      <source>Vehicle duties</source>
      <translation>仕業表</translation>
    </message>
    <message>
      <source>Vehicle {number}</source>
      <translation>{number} 号車</translation>
    </message>
    <message>
      <source>Vehicles used</source>
      <translation>使用車両数</translation>
    </message>
    <message>
      <source>Write GTFS-JP</source>
      <translation>GTFS-JP で出力する</translation>
    </message>
    <message>
      <source>Writing the timetables</source>
      <translation>時刻表を書き出しています</translation>
    </message>
    <message>
      <source>Zone ids or names with times, such as 03@08:15,12@09:00, the most important first. Each route through the zone should arrive in time.</source>
      <translation>03@08:15,12@09:00 のように、ゾーンの ID または名前と時刻を重要な順に並べます。そのゾーンを通る各系統が間に合うようにします。</translation>
    </message>
    <message>
      <source>Zone {zone}</source>
      <translation>ゾーン {zone}</translation>
    </message>
    <message>
      <source>feature {number}</source>
      <translation>地物 {number}</translation>
    </message>
    <message>
      <source>route {route} from {zone}</source>
      <translation>系統 {route}（{zone} 発）</translation>
    </message>
    <message>
      <source>{count} of its {total} trips follow another pattern.</source>
      <translation>{total} 便のうち {count} 便は別の経路を通ります。</translation>
    </message>
    <message>
      <source>{first} – {last}</source>
      <translation>{first} ～ {last}</translation>
    </message>
    <message>
      <source>{option} must be a whole address, such as https://www.example.com/bus, not {value}.</source>
      <translation>{option} には https://www.example.com/bus のような完全な URL を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} takes a date such as 2027-04-01, not {value}.</source>
      <translation>{option} には 2027-04-01 のような日付を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} takes a name such as Asia/Tokyo or Europe/London, not {value}.</source>
      <translation>{option} には Asia/Tokyo や Europe/London のような名前を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} takes a time such as 08:15, not {value}.</source>
      <translation>{option} には 08:15 のような時刻を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} takes a zone and a time, such as 03@08:15, not {value}.</source>
      <translation>{option} には 03@08:15 のようにゾーンと時刻を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{path} has no coordinate system, and is read as longitude and latitude.</source>
      <translation>{path} に座標参照系がないため、経度・緯度として読み込みます。</translation>
    </message>
    <message>
      <source>{path} has no coordinate system, and is taken to have the web's.</source>
      <translation>{path} に座標参照系がないため、ネットワークと同じものとみなします。</translation>
    </message>
    <message>
      <source>{path} has no lines. Give a layer with one line for each route.</source>
      <translation>{path} にラインがありません。路線ごとに 1 本のラインを持つレイヤを指定してください。</translation>
    </message>
    <message>
      <source>{path} holds no routes. Give a list of zone ids for each, as in {example}.</source>
      <translation>{path} に路線がありません。{example} のように、路線ごとにゾーン ID を並べてください。</translation>
    </message>
    <message>
      <source>{path} is not a whole GTFS feed: it lacks {files}.</source>
      <translation>{path} は完全な GTFS データではありません。{files} がありません。</translation>
    </message>
    <message>
      <source>{path} is not valid JSON: {reason}.</source>
      <translation>{path} は正しい JSON ではありません: {reason}。</translation>
    </message>
    <message>
      <source>{path}: stops.txt does not place these stops, which are skipped: {stops}.</source>
      <translation>{path}: 次の停留所は stops.txt に位置がないため読み飛ばしました: {stops}。</translation>
    </message>
    <message>
      <source>{share:.0%} of it lies outside the web.</source>
      <translation>全体の {share:.0%} がネットワークの外にあります。</translation>
    </message>
    <message>
      <source>{share:.0%} of it runs where the web has no link.</source>
      <translation>全体の {share:.0%} がリンクのない場所を通っています。</translation>
    </message>
    <message>
      <source>{start} to {end}</source>
      <translation>{start} ～ {end}</translation>
    </message>
    <message>
      <source>{used} of the {count} stops are used: a route stops once in each zone.</source>
      <translation>停留所 {count} か所のうち {used} か所を使います。路線は各ゾーンで 1 回だけ止まります。</translation>
    </message>
  </context>
</TS>