<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>A PDF of {run}, its tables as a workbook, and a print layout that you can edit.</source>
      <translation>{run}のPDF、表をまとめたブック、編集できる印刷レイアウトを作成します。</translation>
    </message>
    <message>
      <source>All</source>
      <translation>すべて</translation>
    </message>
    <message>
      <source>Alter</source>
      <translation>手直し</translation>
    </message>
    <message>
      <source>Before the first plan</source>
      <translation>はじめに</translation>
    </message>
    <message>
      <source>Best plan</source>
      <translation>最良の計画</translation>
    </message>
    <message>
      <source>Best so far: {value:.4g} ({objective}).</source>
      <translation>現在の最良値は {value:.4g}（{objective}）です。</translation>
    </message>
    <message>
      <source>Broken limits</source>
      <translation>制約違反</translation>
    </message>
    <message>
      <source>Bus planning</source>
      <translation>バス路線計画</translation>
    </message>
    <message>
      <source>Bus planning panel</source>
      <translation>バス路線計画パネル</translation>
    </message>
    <message>
      <source>Choose a layer</source>
      <translation>レイヤを選択</translation>
    </message>
    <message>
      <source>Choose among the zones of the last plan or sketch</source>
      <translation>直前の計画またはスケッチのゾーンから選びます</translation>
    </message>
    <message>
      <source>Choose your town's zones and press Plan, or try a synthetic town first.</source>
      <translation>ゾーンを選んで「計画」を押してください。架空のまちで試すこともできます。</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>消去</translation>
    </message>
    <message>
      <source>Click a run to see it on the map. Best figures are bold, and settings that differ are shaded.</source>
      <translation>列をクリックすると、その案を地図に表示します。太字は最も良い値、色付きの行は案ごとに異なる設定です。</translation>
    </message>
    <message>
      <source>Click a zone on the map to begin a route. To alter a route, choose it in the table.</source>
      <translation>地図上のゾーンをクリックすると、新しい路線を描き始めます。路線を直すには、表で選んでください。</translation>
    </message>
    <message>
      <source>Click a zone to go on to it, or a stop to take it out. Shift+click makes a detour; right-click ends the route.</source>
      <translation>ゾーンをクリックすると路線を延ばし、停留所をクリックすると外します。Shift+クリックで経由地を追加、右クリックで終了します。</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>比較</translation>
    </message>
    <message>
      <source>Copy the table</source>
      <translation>表をコピー</translation>
    </message>
    <message>
      <source>Delete the chosen route</source>
      <translation>選択した路線を削除</translation>
    </message>
    <message>
      <source>Do not merge</source>
      <translation>統合しない</translation>
    </message>
    <message>
      <source>Draw a route</source>
      <translation>路線を描く</translation>
    </message>
    <message>
      <source>Estimate it</source>
      <translation>なし（推計）</translation>
    </message>
    <message>
      <source>Fleet and limits</source>
      <translation>車両と制約</translation>
    </message>
    <message>
      <source>From the prices under "{section}", whose defaults are placeholders in yen.</source>
      <translation>「{section}」の単価から計算します。単価の既定値は仮の値（円）です。</translation>
    </message>
    <message>
      <source>Go back to this run's settings</source>
      <translation>この案の設定に戻す</translation>
    </message>
    <message>
      <source>How it was made</source>
      <translation>処理の記録</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>案として保存</translation>
    </message>
    <message>
      <source>Keep the sketch as a run, to compare it or to report on it</source>
      <translation>スケッチを案として保存し、比較や報告書に使えるようにします</translation>
    </message>
    <message>
      <source>Keep this route, and plan the others around it</source>
      <translation>この路線を固定し、残りの路線を計画します</translation>
    </message>
    <message>
      <source>Looking for a first plan…</source>
      <translation>最初の計画を探しています…</translation>
    </message>
    <message>
      <source>Minutes per rider</source>
      <translation>1 人あたり車両時間</translation>
    </message>
    <message>
      <source>More about demand</source>
      <translation>需要の詳細</translation>
    </message>
    <message>
      <source>More about zones and roads</source>
      <translation>ゾーンと道路の詳細</translation>
    </message>
    <message>
      <source>More limits, costs and search</source>
      <translation>その他の制約・費用・探索</translation>
    </message>
    <message>
      <source>No</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>制限なし</translation>
    </message>
    <message>
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>Open the sample town</source>
      <translation>サンプルのまちを開く</translation>
    </message>
    <message>
      <source>Open this run's folder</source>
      <translation>この案のフォルダを開く</translation>
    </message>
    <message>
      <source>People served, {percent}%</source>
      <translation>カバー人口（{percent}%）</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>固定</translation>
    </message>
    <message>
      <source>Plan around the pinned routes ({count})</source>
      <translation>{count}路線を固定して計画</translation>
    </message>
    <message>
      <source>Preparing the sketch</source>
      <translation>スケッチを準備しています</translation>
    </message>
    <message>
      <source>Press "Draw a route", or choose a route, to go on drawing.</source>
      <translation>続けて描くには、「路線を描く」を押すか、路線を選んでください。</translation>
    </message>
    <message>
      <source>Reading the layers</source>
      <translation>レイヤを読み込んでいます</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>やり直す</translation>
    </message>
    <message>
      <source>Remove this run from the project; its folder stays</source>
      <translation>この案をプロジェクトから外す（フォルダは残ります）</translation>
    </message>
    <message>
      <source>Removed layer</source>
      <translation>削除されたレイヤ</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>報告書…</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>結果</translation>
    </message>
    <message>
      <source>River</source>
      <translation>河川</translation>
    </message>
    <message>
      <source>Route time, min</source>
      <translation>路線所要時間（分）</translation>
    </message>
    <message>
      <source>Saved in {path}</source>
      <translation>保存先：{path}</translation>
    </message>
    <message>
      <source>Sea</source>
      <translation>海</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <source>Sketch</source>
      <translation>スケッチ</translation>
    </message>
    <message>
      <source>Sketch {number}</source>
      <translation>スケッチ {number}</translation>
    </message>
    <message>
      <source>Start a sketch from these routes</source>
      <translation>この路線をもとにスケッチを始めます</translation>
    </message>
    <message>
      <source>Start from the routes that run today</source>
      <translation>現行路線をもとに描き始めます</translation>
    </message>
    <message>
      <source>Stop and keep</source>
      <translation>停止して保存</translation>
    </message>
    <message>
      <source>Straight lines</source>
      <translation>なし（直線）</translation>
    </message>
    <message>
      <source>The best routes so far are in the sketch.</source>
      <translation>ここまでの最良の路線はスケッチに残っています。</translation>
    </message>
    <message>
      <source>The layer {layer} cannot be read. Repair its source, or choose another.</source>
      <translation>レイヤ {layer} を読み込めません。データソースを修復するか、別のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>The map and the chart follow the best plan so far.</source>
      <translation>地図とグラフに、その時点で最良の計画を表示します。</translation>
    </message>
    <message>
      <source>The panel's settings in this project are in format {format}, which needs a newer busweb. They are left as they are, and changes made here are not saved.</source>
      <translation>このプロジェクトのパネル設定は形式 {format} で、新しい版の busweb が必要です。設定はそのまま残し、ここでの変更は保存しません。</translation>
    </message>
    <message>
      <source>The panel's settings in this project cannot be read. Choose the layers again.</source>
      <translation>このプロジェクトに保存されたパネルの設定を読み込めません。レイヤを選び直してください。</translation>
    </message>
    <message>
      <source>The route cannot turn aside to {zone} without passing a zone twice.</source>
      <translation>同じゾーンを2回通らずに {zone} を経由することはできません。</translation>
    </message>
    <message>
      <source>The sample town could not be copied to {path}: {reason}. Save the project in a folder that you may write to.</source>
      <translation>サンプルのまちを {path} にコピーできませんでした（{reason}）。書き込みできるフォルダにプロジェクトを保存してください。</translation>
    </message>
    <message>
      <source>The sample town is ready. Press Plan.</source>
      <translation>サンプルのまちを開きました。「計画」を押してください。</translation>
    </message>
    <message>
      <source>The sketch</source>
      <translation>スケッチ</translation>
    </message>
    <message>
      <source>The sketch was drawn on other zones. Change the zones back, or clear the sketch.</source>
      <translation>このスケッチは別のゾーン分けで描かれています。ゾーンの設定を元に戻すか、スケッチを消去してください。</translation>
    </message>
    <message>
      <source>The zones and the demand are being made ready.</source>
      <translation>ゾーンと需要を準備しています。</translation>
    </message>
    <message>
      <source>There is no way from {first} to {second} that avoids the route's other stops.</source>
      <translation>この路線のほかの停留所を通らずに {first} から {second} へ行く経路はありません。</translation>
    </message>
    <message>
      <source>These layers have left the project: {inputs}.</source>
      <translation>次のレイヤがプロジェクトから削除されています：{inputs}。</translation>
    </message>
    <message>
      <source>These routes keep every limit.</source>
      <translation>すべての制約を満たしています。</translation>
    </message>
    <message>
      <source>Timetable…</source>
      <translation>時刻表…</translation>
    </message>
    <message>
      <source>Town</source>
      <translation>対象地域</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <source>Zones served, of {count}</source>
      <translation>運行ありのゾーン（全{count}）</translation>
    </message>
    <message>
      <source>a newer busweb wrote it</source>
      <translation>新しい版の busweb で作成されています</translation>
    </message>
    <message>
      <source>{field} (guessed)</source>
      <translation>{field}（自動）</translation>
    </message>
    <message>
      <source>{layer} ({run})</source>
      <translation>{layer}（{run}）</translation>
    </message>
    <message>
      <source>{riders}; mean trip {minutes:.1f} min</source>
      <translation>{riders}、平均 {minutes:.1f} 分</translation>
    </message>
    <message>
      <source>{run} is removed from the project. Its files stay in {path}.</source>
      <translation>{run}をプロジェクトから外しました。ファイルは {path} に残っています。</translation>
    </message>
    <message>
      <source>{run}: {count} routes</source>
      <translation>{run}：{count}路線</translation>
    </message>
    <message>
      <source>{seconds:.1f} s</source>
      <translation>{seconds:.1f} 秒</translation>
    </message>
  </context>
</TS>