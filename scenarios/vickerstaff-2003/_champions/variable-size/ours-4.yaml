formatVersion: 1
scenario: vickerstaff-2003/variable-size
variant: ours
formerly: repaired
replicate: 4
sets: []
found: { generation: 550, stage: 4 }
budget: { generations: 550, evaluations: 16850, trials: 193568, agentSteps: 167007488, restarts: 0, unscored: 0 }
pick: 0.9844578594619038 0.945  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 390.15266050971263, gain: 0.6346045321147447 }
    N2: { layer: 0, tau: 0.2469127746854537, gain: 10.305830408848323 }
    N3: { layer: 0, tau: 0.9663937299557666, gain: 239.67803832976358 }
    N4: { layer: 0, tau: 1659.9153152087072, gain: 0.23482473879828689 }
    N6: { layer: 0, tau: 89.75358567621369, gain: 0.18925273826828437 }
  links:
    w1: { from: N4, to: N1, weight: 7.752403931641389 }
    w2: { from: N1, to: N1, weight: 3.545681057350709 }
    w3: { from: N4, to: N1, weight: -2.095042258058701 }
    w4: { from: food, to: N1, weight: 1.1913845648044052 }
    w5: { from: food, to: N1, weight: 1.3224434901522901 }
    w6: { from: N6, to: N1, weight: -1.6065468043607147 }
    w7: { from: N3, to: N1, weight: 2.066059232719926 }
    w8: { from: N3, to: N1, weight: -3.35930198907395 }
    w9: { from: speed, to: N1, weight: -1.2919213111361483 }
    w10: { from: speed, to: N1, weight: -8.547817815777531 }
    w11: { from: food, to: N2, weight: -9.909354244278656 }
    w15: { from: speed, to: N2, weight: 7.885471386597239 }
    w26: { from: N4, to: N3, weight: -9.720287595764523 }
    w30: { from: food, to: N3, weight: 9.96391577436517 }
    w31: { from: N3, to: N4, weight: 6.659956065992624 }
    w32: { from: N1, to: N4, weight: 5.181664639529039 }
    w33: { from: N3, to: N4, weight: 5.759532119182438 }
    w34: { from: N3, to: N4, weight: -5.581136906574942 }
    w36: { from: N1, to: N4, weight: 3.0067532111082365 }
    w37: { from: food, to: N4, weight: -6.805242808297893 }
    w38: { from: speed, to: N4, weight: -4.806814287984018 }
    w39: { from: food, to: N4, weight: 1.3856386827494376 }
    w40: { from: N2, to: N4, weight: -9.082656028758183 }
    w51: { from: N3, to: N6, weight: 7.63850096335462 }
    w52: { from: food, to: N6, weight: 4.312192658465753 }
    w54: { from: speed, to: N6, weight: -8.601065274529338 }
    w57: { from: N2, to: N6, weight: -7.281783636866317 }
    w58: { from: N2, to: N6, weight: -9.276586384303283 }
    w60: { from: N6, to: N6, weight: -6.9448992280926785 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.5773331978609783 0.20062579233717326 5 0.8876201965820694 2 0.6772840528675355 5 0.39524788709706493 0 0.5595692282402203 0 0.5661221745076145 7 0.4196726597819642 4 0.6033029616359963 4 0.33203490054630247 1 0.4354039344431926 1 0.0726091092111234
  - neuron 0.01605791294800274 0.5032707478752539 0 0.0045322877860671795 5 0.8840370454335917 5 0.41872169773877865 2 0.8577049183465806 1 0.894273569329862 7 0.32258433413678067 5 0.30653216644099457 7 0.3430875352501148 5 0.7735525039961886 5 0.35118882397290885
  - neuron 0.12004346528625087 0.8449070603762076 6 0.14204891734572567 2 0.112770218088736 3 0.2989405956637552 6 0.7451323459483922 2 0.18366835658356462 5 0.013985620211773853 5 0.3690365059158427 0 0.9247696709153848 5 0.6897756793313384 0 0.9981957887182584
  - neuron 0.6876779371227758 0.09268596198293655 4 0.8329978032996311 2 0.759083231976452 4 0.7879766059591219 4 0.22094315467125292 0 0.5657557747389491 2 0.6503376605554119 0 0.15973785958510534 1 0.2596592856007991 0 0.5692819341374719 3 0.04586719856209087
  - neuron 0.009085493845839676 0.17378705994196653 0 0.800345329504192 2 0.5516464089141097 4 0.7412903121285629 6 0.12442357806301041 0 0.34464729119774784 6 0.10692430942691089 0 0.30627413035027895 7 0.3284788371117411 7 0.39346633701002576 3 0.14173742889435914
  - neuron 0.46535107397981856 0.06926054298913398 4 0.881925048167731 0 0.7156096329232876 6 0.6228432243415516 1 0.0699467362735331 3 0.5892226497556433 6 0.66368168273455 3 0.13591081815668415 3 0.036170680784835874 4 0.4352302082692685 7 0.1527550385953661
  - neuron 0.09370324209377867 0.24215300105216753 4 0.7565626462685303 1 0.722834111103389 4 0.7877964153387741 4 0.20891217187317446 4 0.5898659370055995 4 0.6037851781554172 0 0.16428238675439755 1 0.26279724798884896 0 0.5414623136819343 3 0.10170696186131756
settings:
  body: particle
  encoding: neuron-list
  encoding.inputs: 10
  encoding.maxNeurons: 8
  encoding.mutationRate: 0.1
  encoding.mutationScales: "[0.03, 0.3, 1, 3]"
  encoding.mutationSize: 0.05
  encoding.neurons: 3
  encoding.rewireRate: 0.01
  evolution.checkEvery: 25
  evolution.checkTrials: 200
  evolution.generations: 4000
  evolution.prefix: 2
  evolution.prune: 0.002
  evolution.ranges.bias: "[-10, 10]"
  evolution.ranges.gain: "[0.1, 1000]"
  evolution.ranges.tau: "[0.2, 1e5]"
  evolution.ranges.v0: "[-10, 10]"
  evolution.ranges.weight: "[-10, 10]"
  evolution.replicates: 5
  evolution.set.task.sections: 8
  evolution.solved: 0.9
  evolution.stages: "journey, calm, wind, to-400"
  evolution.stages.calm.restartAfter: 150
  evolution.stages.calm.set.body.gusts: 0.1
  evolution.stages.calm.set.task.farthest: 20
  evolution.stages.calm.set.task.limit: 6
  evolution.stages.calm.untilSuccess: 0.6
  evolution.stages.journey.restartAfter: 100
  evolution.stages.journey.set.fitness.accuracyShare: 0
  evolution.stages.journey.set.task.farthest: 10
  evolution.stages.journey.untilFitness: 0.95
  evolution.stages.to-400.restartAfter: 400
  evolution.stages.to-400.set.encoding.neuronRate: 0
  evolution.stages.to-400.set.encoding.rewireRate: 0
  evolution.stages.to-400.set.selection: cma-es
  evolution.stages.to-400.set.selection.population: 32
  evolution.stages.to-400.set.selection.spread: 0.005
  evolution.stages.to-400.untilFitness: 0.985
  evolution.stages.wind.restartAfter: 600
  evolution.stages.wind.set.encoding.neuronRate: 0.1
  evolution.stages.wind.set.encoding.rewireRate: 0.02
  evolution.stages.wind.set.task.farthest: 40
  evolution.stages.wind.set.task.limit: 6
  evolution.stages.wind.set.task.sections: 16
  evolution.stages.wind.trials: 16
  evolution.stages.wind.untilSuccess: 0.4
  evolution.trials: 8
  fitness: signalling-accuracy
  fitness.average: true
  neuron: ctrnn-with-gain
  neuron.bias: 0
  neuron.v0: 0
  numericsVersion: 1
  seed: 1
  selection: elitist-truncation
  selection.elite: 4
  selection.over: "[replace-worst]"
  selection.population: 30
  selection.replaced: 5
  sensors.food: food
  sensors.speed: speed
  sensors.speed.high: 2
  sensors.speed.low: "-2"
  step: 0.2
  task: track
  task.farthest: 400
  task.limit: 12
  task.nearest: 5
  task.threshold: 0.5
  task.tolerance: 0.05
  trials: 1000
code:
  contracts: 31c2470151802cb5
  encoding neuron-list: 3db7b85108936512
  engine: 069f1b842771bbae
  fitness signalling-accuracy: 679e6b47ba2f44dc
  hardware particle: 926cac62a8e34b5b
  neuron ctrnn-with-gain: 6035d280c2c3a6c7
  selection cma-es: 20c30ad57899755d
  selection elitist-truncation: 20c30ad57899755d
  selection replace-worst: 20c30ad57899755d
  sensor food: f5ae1d1b56850de4
  sensor speed: f5ae1d1b56850de4
  task track: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.9259221003842998 0.5537989480721093 0.8557537636309206 0.015
  - 25 1 0.9957058798261934 0.9956899175085688 0.9949722719294243 0
  - 26 2 0.6943060721386058 0.13805956363114927 0.699864609705362 0.01
  - 50 2 0.9236042449439344 0.9062590537653722 0.9190354125489845 0.34
  - 75 2 0.9647559703521625 0.935839008113225 0.9561687343350542 0.575
  - 100 2 0.9661205884655379 0.7696377220212158 0.9563588404868671 0.59
  - 125 2 0.9561923296987019 0.9392212278254753 0.9561976505888338 0.575
  - 150 2 0.9518665683282779 0.8326470940035808 0.9595239103696547 0.635
  - 151 3 0.8271401403874662 0.7401179219892422 0.8190888785898385 0.13
  - 175 3 0.8923242613815485 0.8082442907001367 0.8736045103447148 0.2
  - 200 3 0.887346992027 0.7860871742823428 0.838969281856653 0.175
  - 225 3 0.9093197452361872 0.8292089961700846 0.9009919782603473 0.265
  - 250 3 0.9308091750752702 0.8220423583984042 0.9164402117432959 0.335
  - 275 3 0.9239301508144926 0.8113741305537072 0.9220730752070113 0.385
  - 300 3 0.9082813081798473 0.6205745826109835 0.9224077420823673 0.395
  - 325 3 0.9363288608911607 0.8015336137675546 0.9242798446933618 0.385
  - 350 3 0.9232121953980285 0.7519705855119075 0.9256314137146273 0.37
  - 375 3 0.9554121373919217 0.8881714902789241 0.9211476872110524 0.55
  - 376 4 0.8420496037402931 0.7683021061149528 0.738387547472856 0.295
  - 400 4 0.9032900201363949 0.8791990787685845 0.8865328078607188 0.19
  - 425 4 0.9596992667754123 0.929550551285129 0.9415041925081437 0.55
  - 450 4 0.9824007648233767 0.9370370202016696 0.9762549467906234 0.87
  - 475 4 0.9779821551058605 0.9489348733034993 0.9775466092744296 0.88
  - 500 4 0.9761255919186891 0.9638909129273183 0.9810482875678814 0.89
  - 525 4 0.9846395520247158 0.9601776034953164 0.9831514320036305 0.92
  - 550 4 0.9834113280889833 0.9669352120323276 0.9859902371680596 0.955
