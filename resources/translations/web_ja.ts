<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>A code such as EPSG:6678, for files that do not state their coordinate system.</source>
      <translation>座標参照系の情報がないファイルに使うコードです（例: EPSG:6678）。</translation>
    </message>
    <message>
      <source>A count of what draws trips to each area, such as jobs, for the gravity estimate.</source>
      <translation>従業者数など、各小地域がトリップを引き付ける度合いを表す数値です。重力モデルによる推計に使います。</translation>
    </message>
    <message>
      <source>A link that follows no road is this many times as long as its straight line.</source>
      <translation>道路に沿わないリンクの長さは、直線距離にこの値を掛けたものとします。</translation>
    </message>
    <message>
      <source>A point for each area. Without them, nodes are placed where the people live.</source>
      <translation>各小地域の代表点です。指定しない場合は、人口の中心にノードを置きます。</translation>
    </message>
    <message>
      <source>A road reaches a zone if it enters it or passes within this distance of its border.</source>
      <translation>道路がゾーン内を通るか、境界からこの距離以内を通れば、そのゾーンに通じているものとします。</translation>
    </message>
    <message>
      <source>A road that ends this near to another is joined to it, and areas this near share a border.</source>
      <translation>道路の端からこの距離以内にある道路は接続します。また、この距離以内の小地域は境界を接しているものとします。</translation>
    </message>
    <message>
      <source>A web needs at least two zones, and the layer has {count}.</source>
      <translation>ネットワークには2つ以上のゾーンが必要ですが、レイヤには {count} 件しかありません。</translation>
    </message>
    <message>
      <source>Attraction field</source>
      <translation>集客力のフィールド</translation>
    </message>
    <message>
      <source>Automatic takes them as junctions, unless the layer has a shared vertex at nearly all its junctions and marks no bridges. A marked bridge or tunnel never joins what it crosses.</source>
      <translation>「自動」では交差点として扱います。ただし、ほぼすべての交差点で頂点を共有し、橋の属性もないレイヤでは立体交差として扱います。橋やトンネルの属性がある道路は、交差する道路と接続しません。</translation>
    </message>
    <message>
      <source>Bridge or level field</source>
      <translation>橋・階層のフィールド</translation>
    </message>
    <message>
      <source>Centroids</source>
      <translation>代表点</translation>
    </message>
    <message>
      <source>Centroids are matched to areas by their field {field}.</source>
      <translation>代表点をフィールド {field} で小地域に対応付けます。</translation>
    </message>
    <message>
      <source>Centroids have no field of area ids, and are matched to the areas that they lie in.</source>
      <translation>代表点に小地域IDのフィールドがないため、位置で小地域に対応付けます。</translation>
    </message>
    <message>
      <source>Centroids that belong to no area, and are not used: {count}.</source>
      <translation>どの小地域にも属さない代表点 {count} 件は使いません。</translation>
    </message>
    <message>
      <source>Centroids: these areas have several points: {areas}. Keep one for each.</source>
      <translation>代表点: 次の小地域には点が複数あります: {areas}。1つずつにしてください。</translation>
    </message>
    <message>
      <source>Closures cannot be placed on a web that has no geographic coordinates.</source>
      <translation>地理座標のないネットワークには通行止めを設定できません。</translation>
    </message>
    <message>
      <source>Coordinate system of layers that have none</source>
      <translation>座標参照系のないレイヤの座標参照系</translation>
    </message>
    <message>
      <source>Crossings without a shared vertex that become junctions: {count:,}.</source>
      <translation>頂点を共有しない交差 {count:,} か所を交差点として扱います。</translation>
    </message>
    <message>
      <source>Detour factor</source>
      <translation>迂回率</translation>
    </message>
    <message>
      <source>Empty features without an id left out: {count}.</source>
      <translation>IDのない空の地物を {count} 件除外しました。</translation>
    </message>
    <message>
      <source>Further classes that the bus does not use, comma-separated, such as motorway,service.</source>
      <translation>バスが通らない種別を、カンマ区切りで追加します（例: motorway,service）。</translation>
    </message>
    <message>
      <source>Invalid polygons repaired: {count}.</source>
      <translation>不正なポリゴンを {count} 件修復しました。</translation>
    </message>
    <message>
      <source>Joining the roads</source>
      <translation>道路を接続しています</translation>
    </message>
    <message>
      <source>Leave them out</source>
      <translation>除外する</translation>
    </message>
    <message>
      <source>Lines left out by their class: {classes}.</source>
      <translation>種別により除外したライン: {classes}。</translation>
    </message>
    <message>
      <source>Link them by straight lines</source>
      <translation>直線で結ぶ</translation>
    </message>
    <message>
      <source>Linking the zones</source>
      <translation>ゾーンをリンクで結んでいます</translation>
    </message>
    <message>
      <source>Make the spider web from zones, roads and centroids.</source>
      <translation>ゾーン、道路、代表点からスパイダーネットワークを作成します。</translation>
    </message>
    <message>
      <source>Merge the areas into contiguous zones of similar population. Unset, each area is a zone.</source>
      <translation>小地域を、人口が同程度の地続きのゾーンに統合します。未指定の場合は各小地域がそのままゾーンになります。</translation>
    </message>
    <message>
      <source>Merge to this many zones</source>
      <translation>統合後のゾーン数</translation>
    </message>
    <message>
      <source>Merging the areas</source>
      <translation>小地域を統合しています</translation>
    </message>
    <message>
      <source>More road classes to leave out</source>
      <translation>追加で除外する道路種別</translation>
    </message>
    <message>
      <source>No population field was found. Merging by population and estimating demand need {option}.</source>
      <translation>人口フィールドが見つかりません。人口に基づく統合や需要の推計には {option} の指定が必要です。</translation>
    </message>
    <message>
      <source>No road has the class {classes}.</source>
      <translation>種別が {classes} の道路はありません。</translation>
    </message>
    <message>
      <source>One passes over the other</source>
      <translation>立体交差として扱う</translation>
    </message>
    <message>
      <source>One-way streets are taken as two-way: {count:,} lines.</source>
      <translation>一方通行の道路 {count:,} 本は、双方向に通れるものとして扱います。</translation>
    </message>
    <message>
      <source>Only these classes, comma-separated, or * for all. Unset, all but those that a bus cannot use, such as footways, tracks and railways.</source>
      <translation>使用する種別をカンマ区切りで指定します。* はすべての種別です。未指定の場合は、歩道、農林道、鉄道などバスが通れないものを除いて使います。</translation>
    </message>
    <message>
      <source>Other roads can only be used with a web that was built from zone polygons.</source>
      <translation>別の道路を使えるのは、ゾーンのポリゴンから作成したネットワークだけです。</translation>
    </message>
    <message>
      <source>Placing the nodes</source>
      <translation>ノードを配置しています</translation>
    </message>
    <message>
      <source>Points, lines or polygons that close roads, such as a lost bridge or a flooded area.</source>
      <translation>落橋や浸水域など、道路を通行止めにするポイント、ライン、ポリゴンです。</translation>
    </message>
    <message>
      <source>Polygons of zones or small areas.</source>
      <translation>ゾーンまたは小地域のポリゴンです。</translation>
    </message>
    <message>
      <source>Polygons that share an id make one area: {areas}. Their counts are added, unless each repeats the same count.</source>
      <translation>同じIDのポリゴンは1つの小地域にまとめます: {areas}。数値は合計しますが、すべて同じ値の場合は1回だけ数えます。</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>人口のフィールド</translation>
    </message>
    <message>
      <source>Reach of a road</source>
      <translation>道路の到達距離</translation>
    </message>
    <message>
      <source>Reading the roads</source>
      <translation>道路を読み込んでいます</translation>
    </message>
    <message>
      <source>Reading the zones</source>
      <translation>ゾーンを読み込んでいます</translation>
    </message>
    <message>
      <source>Road class field</source>
      <translation>道路種別のフィールド</translation>
    </message>
    <message>
      <source>Road classes to use</source>
      <translation>使用する道路種別</translation>
    </message>
    <message>
      <source>Road lines with no speed in {field}, which run at {speed:g} km/h: {count:,}.</source>
      <translation>{field} に速度のない道路 {count:,} 本は、{speed:g} km/h として扱います。</translation>
    </message>
    <message>
      <source>Road lines. Without them, zones that share a border are linked by straight lines.</source>
      <translation>道路のラインです。指定しない場合は、境界を接するゾーンを直線で結びます。</translation>
    </message>
    <message>
      <source>Road speed field</source>
      <translation>走行速度のフィールド</translation>
    </message>
    <message>
      <source>Roads cannot be chosen by class without {option}.</source>
      <translation>道路を種別で選ぶには {option} の指定が必要です。</translation>
    </message>
    <message>
      <source>Roads that cross without a shared vertex</source>
      <translation>頂点を共有せずに交差する道路</translation>
    </message>
    <message>
      <source>Roads with different values in this field do not meet where they cross; empty, 0 or no is the ground. Unset, well-known fields such as bridge, tunnel and layer are used.</source>
      <translation>このフィールドの値が異なる道路は、交差しても接続しません。空欄、0、no は地上です。未指定の場合は bridge、tunnel、layer などの一般的な名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>Roads: every line is of a class that is left out: {classes}. Set {option}.</source>
      <translation>道路: すべてのラインが除外対象の種別です: {classes}。{option} を設定してください。</translation>
    </message>
    <message>
      <source>Roads: {field} holds {value}, which is not a speed. Correct it, or choose another field.</source>
      <translation>道路: {field} の値 {value} は速度として読めません。値を直すか、別のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Snapping tolerance</source>
      <translation>スナップ許容距離</translation>
    </message>
    <message>
      <source>Speed where the field is empty</source>
      <translation>速度が空欄の道路の速度</translation>
    </message>
    <message>
      <source>Stop and name them</source>
      <translation>中止してゾーン名を表示する</translation>
    </message>
    <message>
      <source>The GeoPackage to write.</source>
      <translation>書き出すGeoPackageです。</translation>
    </message>
    <message>
      <source>The areas form {islands} separate pieces of land, which cannot make {zones} contiguous zones. Ask for more zones, raise the snapping tolerance, or remove these: {areas}.</source>
      <translation>小地域が {islands} 個の離れた陸地に分かれているため、地続きの {zones} ゾーンにはできません。ゾーン数を増やすか、スナップ許容距離を大きくするか、次の小地域を削除してください: {areas}。</translation>
    </message>
    <message>
      <source>The centroids of these areas lie far outside them: {areas}.</source>
      <translation>次の小地域の代表点は、区域から大きく外れています: {areas}。</translation>
    </message>
    <message>
      <source>The connected roads do not reach these zones: {zones}. Check that the road layer covers them, or set {option} to link them by straight lines (straight) or to leave them out (drop).</source>
      <translation>次のゾーンには道路網がつながっていません: {zones}。道路レイヤの範囲を確認するか、{option} で直線で結ぶ（straight）か除外する（drop）かを選んでください。</translation>
    </message>
    <message>
      <source>The field that identifies each area. Unset, a well-known one such as KEY_CODE is used.</source>
      <translation>各小地域を識別するフィールドです。未指定の場合は KEY_CODE などの一般的な名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>The field with each area's name. Unset, a well-known one such as S_NAME is used.</source>
      <translation>各小地域の名称のフィールドです。未指定の場合は S_NAME などの一般的な名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>The field with each area's population. Unset, a well-known one such as JINKO is used.</source>
      <translation>各小地域の人口のフィールドです。未指定の場合は JINKO などの一般的な名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>The field with each road's class. Unset, a well-known one such as highway is used.</source>
      <translation>各道路の種別のフィールドです。未指定の場合は highway などの一般的な名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>The field with the bus's speed on each road, in km/h. Links then have their own times.</source>
      <translation>各道路でのバスの速度（km/h）のフィールドです。指定すると、リンクごとの所要時間を計算します。</translation>
    </message>
    <message>
      <source>The nearest road of these zones is over {km:g} km from where their people live: {zones}. Check that the road layer covers them.</source>
      <translation>次のゾーンは、人口の中心から最寄りの道路まで {km:g} km を超えます: {zones}。道路レイヤの範囲を確認してください。</translation>
    </message>
    <message>
      <source>The nodes of these zones are more than {reach:g} m from the new roads, and are joined to them in a straight line: {zones}.</source>
      <translation>次のゾーンのノードは新しい道路から {reach:g} m より離れているため、直線で道路につなぎます: {zones}。</translation>
    </message>
    <message>
      <source>The roads have {count:,} vertices, and the limit is {most:,}. Clip the layer to the town.</source>
      <translation>道路の頂点数が {count:,} で、上限の {most:,} を超えています。レイヤを対象地域で切り抜いてください。</translation>
    </message>
    <message>
      <source>The roads share a vertex at {shared:,} junctions, so the {count:,} crossings without one are taken as overpasses. To join them, set {option}.</source>
      <translation>道路は {shared:,} か所の交差点で頂点を共有しているため、頂点を共有しない交差 {count:,} か所は立体交差として扱います。接続するには {option} を設定してください。</translation>
    </message>
    <message>
      <source>The speed on roads that have no value in the road speed field.</source>
      <translation>走行速度のフィールドに値がない道路での速度です。</translation>
    </message>
    <message>
      <source>The web carries no roads, so a closure removes the links that it touches.</source>
      <translation>ネットワークに道路のデータがないため、通行止めにかかるリンクを取り除きます。</translation>
    </message>
    <message>
      <source>The web is a GeoPackage: give a name that ends in .gpkg, not {path}.</source>
      <translation>ネットワークはGeoPackageで保存します。{path} ではなく、.gpkg で終わる名前を指定してください。</translation>
    </message>
    <message>
      <source>The web would have {count:,} zones, and the limit is {most:,}. Merge them to fewer.</source>
      <translation>ゾーン数が {count:,} になり、上限の {most:,} を超えます。ゾーンを統合して減らしてください。</translation>
    </message>
    <message>
      <source>The zones have no id field, so they are numbered from 1 in the layer's order.</source>
      <translation>ゾーンにIDフィールドがないため、レイヤの並び順に1から番号を付けます。</translation>
    </message>
    <message>
      <source>There is no web at {path}. Give a web.gpkg or a folder with links.csv.</source>
      <translation>{path} にネットワークがありません。web.gpkg か、links.csv のあるフォルダを指定してください。</translation>
    </message>
    <message>
      <source>These areas have no centroid, and get a point of their own: {areas}.</source>
      <translation>次の小地域には代表点がないため、自動で配置します: {areas}。</translation>
    </message>
    <message>
      <source>These areas have no polygon, and are left out: {areas}.</source>
      <translation>次の小地域はポリゴンがないため除外します: {areas}。</translation>
    </message>
    <message>
      <source>These uninhabited islands go with the nearest land: {areas}.</source>
      <translation>次の無人島は最寄りの陸地と同じゾーンにします: {areas}。</translation>
    </message>
    <message>
      <source>These zones are cut off, and are left out: {zones}.</source>
      <translation>次のゾーンはつながっていないため除外します: {zones}。</translation>
    </message>
    <message>
      <source>These zones are joined to the web by straight lines: {zones}.</source>
      <translation>次のゾーンは直線でネットワークにつなぎます: {zones}。</translation>
    </message>
    <message>
      <source>These zones share no border with the rest: {zones}. Set {option} to link them by straight lines (straight) or to leave them out (drop).</source>
      <translation>次のゾーンは他のゾーンと境界を接していません: {zones}。{option} で直線で結ぶ（straight）か除外する（drop）かを選んでください。</translation>
    </message>
    <message>
      <source>They meet at a junction</source>
      <translation>交差点として扱う</translation>
    </message>
    <message>
      <source>Water areas (HCODE 8154) left out: {count}.</source>
      <translation>水面調査区（HCODE 8154）を {count} 件除外しました。</translation>
    </message>
    <message>
      <source>What to do with an island, or with a zone that the connected roads do not reach.</source>
      <translation>離島や、道路網がつながっていないゾーンの扱いです。</translation>
    </message>
    <message>
      <source>With no population to go by, the zones get similar numbers of areas.</source>
      <translation>人口のデータがないため、小地域の数が同程度になるように統合します。</translation>
    </message>
    <message>
      <source>With the closures, these zones are cut off from the rest: {zones}. Set {option} to link them by straight lines (straight) or to leave them out (drop).</source>
      <translation>通行止めにより、次のゾーンが孤立します: {zones}。{option} で直線で結ぶ（straight）か除外する（drop）かを選んでください。</translation>
    </message>
    <message>
      <source>Writing the web</source>
      <translation>ネットワークを書き出しています</translation>
    </message>
    <message>
      <source>Zone id field</source>
      <translation>ゾーンIDのフィールド</translation>
    </message>
    <message>
      <source>Zone name field</source>
      <translation>ゾーン名のフィールド</translation>
    </message>
    <message>
      <source>Zones that no road reaches</source>
      <translation>道路が通じていないゾーン</translation>
    </message>
    <message>
      <source>Zones: these areas have the same polygon: {areas}. Remove one, or give them one id.</source>
      <translation>ゾーン: 次の小地域はポリゴンが同じです: {areas}。一方を削除するか、同じIDにしてください。</translation>
    </message>
    <message>
      <source>Zones: these features, counted from 1, have no id: {rows}. Fill it in, or set {option}.</source>
      <translation>ゾーン: 次の地物（1から数えた番号）にIDがありません: {rows}。IDを入力するか、{option} を指定してください。</translation>
    </message>
    <message>
      <source>Zones: {field} of area {area} is {value}, which is not a number of 0 or more. Correct it, or choose another field.</source>
      <translation>ゾーン: 小地域 {area} の {field} が {value} で、0以上の数値ではありません。値を直すか、別のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>ライン</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>no class</source>
      <translation>種別なし</translation>
    </message>
    <message>
      <source>points</source>
      <translation>ポイント</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>ポリゴン</translation>
    </message>
    <message>
      <source>{areas} areas are merged to {zones} zones of {least:,.0f} to {most:,.0f} people.</source>
      <translation>{areas} 件の小地域を、人口 {least:,.0f}～{most:,.0f} 人の {zones} ゾーンに統合しました。</translation>
    </message>
    <message>
      <source>{areas} areas cannot be merged to {zones} zones. Ask for fewer.</source>
      <translation>{areas} 件の小地域を {zones} ゾーンに統合することはできません。ゾーン数を減らしてください。</translation>
    </message>
    <message>
      <source>{code} is not a known coordinate system. Give a code such as EPSG:6678.</source>
      <translation>{code} は座標参照系として認識できません。EPSG:6678 のようなコードを指定してください。</translation>
    </message>
    <message>
      <source>{field} is empty or withheld, and counts as 0, in: {areas}.</source>
      <translation>次の小地域は {field} が空欄または秘匿のため、0として扱います: {areas}。</translation>
    </message>
    <message>
      <source>{idle:,} of {count:,} closures lie on no usable road or link, and close nothing.</source>
      <translation>通行止め {count:,} 件のうち {idle:,} 件は、利用できる道路やリンクの上にないため、何も通行止めにしません。</translation>
    </message>
    <message>
      <source>{option} could be any of {fields}. Choose one.</source>
      <translation>{option} の候補が複数あります: {fields}。1つ選んでください。</translation>
    </message>
    <message>
      <source>{option} is taken to be {field}.</source>
      <translation>{option} には {field} を使います。</translation>
    </message>
    <message>
      <source>{option}: the layer has no field {field}. Its fields are: {fields}.</source>
      <translation>{option}: レイヤにフィールド {field} がありません。レイヤのフィールド: {fields}。</translation>
    </message>
    <message>
      <source>{path} could not be unpacked: {reason}. Download it again, or unpack it yourself.</source>
      <translation>{path} を展開できません: {reason}。ダウンロードし直すか、展開してから指定してください。</translation>
    </message>
    <message>
      <source>{path} gives link {link} twice, with different lengths or times. Links are the same in both directions: keep one row, with the mean if the directions differ.</source>
      <translation>{path} にリンク {link} が2回あり、長さか所要時間が異なります。リンクは両方向で同じ値を使うため、1行にまとめてください。方向で異なる場合は平均値を入れてください。</translation>
    </message>
    <message>
      <source>{path} has no links.</source>
      <translation>{path} にリンクがありません。</translation>
    </message>
    <message>
      <source>{path} is not a spider web: it needs a layer {layer} with {fields}.</source>
      <translation>{path} はスパイダーネットワークではありません。{fields} を持つレイヤ {layer} が必要です。</translation>
    </message>
    <message>
      <source>{path} is one of the inputs. Write the web to another file.</source>
      <translation>{path} は入力ファイルです。ネットワークは別のファイルに保存してください。</translation>
    </message>
    <message>
      <source>{path} links zones that are not among the nodes: {ids}.</source>
      <translation>{path} のリンクに、ノードにないゾーンがあります: {ids}。</translation>
    </message>
    <message>
      <source>{path} needs a column length_km, or travel_time in minutes.</source>
      <translation>{path} には length_km 列か、分単位の travel_time 列が必要です。</translation>
    </message>
    <message>
      <source>{path} unpacks to {size:,.0f} MB in {count:,} files; the limit is {most:,} MB in {files:,} files. Unpack it yourself and give the one file that is needed.</source>
      <translation>{path} は展開すると {size:,.0f} MB、{count:,} ファイルになります。上限は {most:,} MB、{files:,} ファイルです。展開してから、必要なファイルだけを指定してください。</translation>
    </message>
    <message>
      <source>{path}: each node needs an id of its own, but see {ids}.</source>
      <translation>{path}: ノードには重複のないIDが必要です。次のIDを確認してください: {ids}。</translation>
    </message>
    <message>
      <source>{path}: link {link} leads from a zone to itself. Remove it.</source>
      <translation>{path}: リンク {link} は両端が同じゾーンです。削除してください。</translation>
    </message>
    <message>
      <source>{path}: link {link} needs a length or a travel time of 0 or more.</source>
      <translation>{path}: リンク {link} には0以上の長さか所要時間が必要です。</translation>
    </message>
    <message>
      <source>{path}: the nodes of these zones have no point: {zones}.</source>
      <translation>{path}: 次のゾーンのノードに位置がありません: {zones}。</translation>
    </message>
    <message>
      <source>{place} needs a zone under both from and to.</source>
      <translation>{place} には from と to の両方にゾーンが必要です。</translation>
    </message>
    <message>
      <source>{role}: coordinates such as x = {x}, y = {y} cannot be in {crs}. Either the coordinate system is wrong, or x and y are swapped. Set the right one in QGIS, or with --crs.</source>
      <translation>{role}: x = {x}、y = {y} のような座標は {crs} ではありえません。座標参照系が誤っているか、xとyが逆です。QGISまたは --crs で正しい座標参照系を設定してください。</translation>
    </message>
    <message>
      <source>{role}: the coordinate system is taken as {crs}.</source>
      <translation>{role}: 座標参照系を {crs} として扱います。</translation>
    </message>
    <message>
      <source>{role}: the layer has no coordinate system, and is taken as longitude and latitude.</source>
      <translation>{role}: レイヤに座標参照系がないため、経緯度として扱います。</translation>
    </message>
    <message>
      <source>{role}: the layer has no coordinate system, and x = {x}, y = {y} could be anywhere. Set it in QGIS or with --crs, or put the .prj file beside the shapefile.</source>
      <translation>{role}: レイヤに座標参照系がなく、x = {x}、y = {y} の場所を特定できません。QGISまたは --crs で設定するか、.prj ファイルをシェープファイルと同じフォルダに置いてください。</translation>
    </message>
    <message>
      <source>{role}: the layer has no shapes.</source>
      <translation>{role}: レイヤに図形がありません。</translation>
    </message>
    <message>
      <source>{role}: the layer has no {shapes}. Is it the right layer?</source>
      <translation>{role}: レイヤに{shapes}がありません。選んだレイヤを確認してください。</translation>
    </message>
    <message>
      <source>{role}: the layer lies far outside the region that {crs} is meant for. Its coordinate system is probably wrong: check it against a base map in QGIS.</source>
      <translation>{role}: レイヤが {crs} の適用範囲から大きく外れています。座標参照系が誤っている可能性があるため、QGISで背景地図と重ねて確認してください。</translation>
    </message>
    <message>
      <source>{role}: the layer lies nowhere near the zones. Check that it covers this town, and that both layers have the right coordinate system.</source>
      <translation>{role}: レイヤがゾーンから遠く離れています。対象地域のデータかどうかと、両方のレイヤの座標参照系を確認してください。</translation>
    </message>
    <message>
      <source>{role}: there is no file {path}.</source>
      <translation>{role}: ファイル {path} がありません。</translation>
    </message>
    <message>
      <source>{role}: {path} could not be read as a map layer. Check that it is complete and that QGIS opens it. ({reason})</source>
      <translation>{role}: {path} を地図のレイヤとして読み込めません。ファイルがそろっているか、QGISで開けるかを確認してください。（{reason}）</translation>
    </message>
    <message>
      <source>{role}: {path} has no layer {name}. It has {layers}.</source>
      <translation>{role}: {path} にレイヤ {name} がありません。含まれるレイヤ: {layers}。</translation>
    </message>
    <message>
      <source>{role}: {path} has several layers: {layers}. Name one, as in "{path}|layername={name}".</source>
      <translation>{role}: {path} には複数のレイヤがあります: {layers}。"{path}|layername={name}" のように1つ指定してください。</translation>
    </message>
    <message>
      <source>{role}: {path} has {count:,} features, and the limit is {most:,}. Clip it to the town.</source>
      <translation>{role}: {path} の地物は {count:,} 件で、上限の {most:,} 件を超えています。対象地域で切り抜いてください。</translation>
    </message>
    <message>
      <source>{role}: {path} holds no map layer.</source>
      <translation>{role}: {path} に地図のレイヤがありません。</translation>
    </message>
    <message>
      <source>{role}: {path} is a table without shapes.</source>
      <translation>{role}: {path} は図形のない表です。</translation>
    </message>
    <message>
      <source>{table} does not give every node a longitude and latitude that fit the links' lengths, so the web is drawn as a diagram.</source>
      <translation>{table} には、リンクの長さに見合う経緯度がすべてのノードについてそろっていないため、ネットワークを模式図として描きます。</translation>
    </message>
    <message>
      <source>{web}: {zones} zones and {links} links, {length_km:.1f} km in all.</source>
      <translation>{web}: {zones} ゾーン、{links} リンク、総延長 {length_km:.1f} km です。</translation>
    </message>
  </context>
</TS>